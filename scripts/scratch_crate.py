"""A throwaway crate outside the workspace, for the scripts that measure the compiler."""

import json
import os
import shutil
import subprocess
import time
from collections import namedtuple
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
DIMENSIA = f"dimensia = {{ path = {json.dumps(str(ROOT / 'dimensia'))} }}"

Cost = namedtuple("Cost", "wall cpu megabytes")


class Crate:
    def __init__(self, folder, dependency):
        self.folder = Path(folder)
        self.target = self.folder / "target"
        (self.folder / "src").mkdir(parents=True)
        (self.folder / "Cargo.toml").write_text(
            f'[package]\nname = "scratch"\nedition = "2024"\n[dependencies]\n{dependency}\n[workspace]\n'
        )
        shutil.copy(ROOT / "Cargo.lock", self.folder)
        self.write("")
        self.cargo("fetch")

    def write(self, source):
        (self.folder / "src/lib.rs").write_text(source)

    def cargo(self, *arguments):
        """Runs cargo. The memory is that of the largest process, as Linux counts it."""
        environment = {**os.environ, "CARGO_TARGET_DIR": str(self.target), "CARGO_INCREMENTAL": "0"}
        start = time.monotonic()
        child = subprocess.Popen(["cargo", "-q", *arguments], cwd=self.folder, env=environment)
        _, status, usage = os.wait4(child.pid, 0)
        if status != 0:
            raise SystemExit(f"cargo {' '.join(arguments)} failed")
        return Cost(time.monotonic() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)
