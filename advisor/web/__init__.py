"""The web page and the JSON routes. The server keeps no session: the page sends its case with each request."""
