"""Runs inside GIMP. Executes each line of JSON from a pipe, and answers with `result`."""

import json
import os
import sys
import traceback

sys.path.insert(0, os.environ["HELPERS"])
import plugin  # noqa: E402

folder, names = os.environ["PIPES"], vars(plugin)
with open(f"{folder}/questions") as questions, open(f"{folder}/answers", "w") as answers:
    for line in questions:
        try:
            names["result"] = None
            exec(json.loads(line), names)
            answer = json.dumps({"result": names["result"]})
        except Exception:
            answer = json.dumps({"error": traceback.format_exc()})
        print(answer, file=answers, flush=True)
