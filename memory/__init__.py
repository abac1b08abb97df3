"""What the machine learns from finished pairs."""

import os

# These libraries report on their use unless told not to before they are imported. Only this
# package imports them. See "Connections" in docs/operators.md.
os.environ.update(ORT_DISABLE_TELEMETRY="1", HF_HUB_DISABLE_TELEMETRY="1")
