"""`--lsl`, `--record` and the record button. After a crash, a recording goes on in a new file."""
