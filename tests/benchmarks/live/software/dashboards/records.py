"""What the applications save. The tasks read it."""

import json
import os
from pathlib import Path

CITIES = ["Athens", "Berlin", "Lisbon", "Oslo", "Prague"]


def save(name, value):
    with Path(os.environ["RECORDS"]).open("a") as file:
        print(json.dumps([name, value]), file=file)
