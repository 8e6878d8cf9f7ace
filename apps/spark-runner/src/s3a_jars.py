"""Fetches the jars that Spark needs for S3: `s3a_jars.py JAVA SPARK_HOME FOLDER`. Spark's own Ivy downloads them."""

import hashlib
import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile

JARS = {
    "org.apache.hadoop:hadoop-aws:3.5.0": "66bd9eefb938b1a1657487324b63c13df2d8b17164a1dd24e0ef37b905bc5baa",
    "org.apache.spark:spark-hadoop-cloud_2.13:4.3.0": (
        "5cd1894b99361be6c3521d8229f510e12cdc79c12b440c15d2762c498c3fbcff"
    ),
    "software.amazon.awssdk:bundle:2.35.4": "db4b55f24ad1b4e70f17eb1717a4de76a8dadc5a27d764be7c44ff67b2c1c677",
    "software.amazon.s3.analyticsaccelerator:analyticsaccelerator-s3:1.3.1": (
        "4959a9747cbb479c73c3ffbcd479bee5b014f8b2880994585a8693fb9d24675e"
    ),
}
# The AWS bundle has a client for each of some 400 services. S3A calls only these, and the rest is 650 MB.
OTHER_SERVICE = re.compile(r"software/amazon/awssdk/services/(?!(s3|sts|kms|sso|ssooidc)/).")


def download(java: str, ivy: Path, coordinates: str, folder: Path) -> Path:
    command = [java, "-jar", str(ivy), "-error", "-cache", str(folder), "-notransitive", "-confs", "master"]
    done = subprocess.run([*command, "-dependency", *coordinates.split(":")], capture_output=True, text=True)
    group, name, version = coordinates.split(":")
    jar = next((folder / group / name).glob(f"*/{name}-{version}.jar"), None)
    if done.returncode or not jar:
        sys.exit(f"{done.stdout}{done.stderr}\nIvy could not get {coordinates} from Maven Central")
    with jar.open("rb") as file:
        if hashlib.file_digest(file, "sha256").hexdigest() != JARS[coordinates]:
            sys.exit(f"the SHA-256 of {coordinates} is not the pinned one")
    return jar


def copy_trimmed(jar: Path, target: Path) -> None:
    with ZipFile(jar) as whole, ZipFile(target, "w", ZIP_DEFLATED) as trimmed:
        for name in whole.namelist():
            if not OTHER_SERVICE.match(name):
                trimmed.writestr(name, whole.read(name))


def main(java: str, spark_home: str, folder: str) -> None:
    ivy = next(Path(spark_home, "jars").glob("ivy-*.jar"))
    with TemporaryDirectory() as downloads:
        for coordinates in JARS:
            jar = download(java, ivy, coordinates, Path(downloads))
            copy_trimmed(jar, Path(folder, jar.name))


if __name__ == "__main__":
    main(*sys.argv[1:])
