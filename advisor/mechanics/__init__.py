"""Pure formulas, a file a subject. Units are N, mm, r/min, mm²/s and °C unless a name says otherwise."""
