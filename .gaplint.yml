disable:
  # Assignments on neighbouring lines need not line up.
  - align-assignments
