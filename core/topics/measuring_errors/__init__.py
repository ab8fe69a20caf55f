"""Measuring errors: corrections, absolute, relative and reduced errors, and accuracy classes (ГОСТ 8.401).

Saved progress, buttons and the JSON know these under the topic `drawing`, so `dimensioning/topic.py`
serves them, and `dimensioning/words.toml` lists the words that wake it for them.
"""
