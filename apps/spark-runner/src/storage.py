"""Single files in the lake, through the same Hadoop file system that Spark's tables go through."""

from collections.abc import Iterator
from contextlib import closing
from typing import Any

from pyspark.sql import SparkSession


class Storage:
    def __init__(self, spark: SparkSession) -> None:
        # PySpark has no public way to a file system, so this class alone reaches into the JVM.
        self._apache: Any = spark.sparkContext._gateway.jvm.org.apache  # type: ignore[union-attr]
        self._settings: Any = spark.sparkContext._jsc.hadoopConfiguration()

    def read(self, address: str) -> str:
        path = self._apache.hadoop.fs.Path(address)
        with closing(path.getFileSystem(self._settings).open(path)) as stream:
            return bytes(stream.readAllBytes()).decode()

    def write(self, address: str, body: bytes) -> None:
        path = self._apache.hadoop.fs.Path(address)
        with closing(path.getFileSystem(self._settings).create(path, True)) as stream:
            stream.write(body)

    def parquet_files(self, folder: str) -> Iterator[tuple[list[str], int]]:
        """The path of each file from the folder down, and the rows that its footer counts."""
        root = self._apache.hadoop.fs.Path(folder)
        statuses = root.getFileSystem(self._settings).listFiles(root, True)
        while statuses.hasNext():
            status = statuses.next()
            path = status.getPath()
            if path.getName().endswith(".parquet"):
                yield path.toString().split("/")[root.depth() - path.depth() :], self._rows(status)

    def _rows(self, status: object) -> int:
        parquet = self._apache.parquet.hadoop
        file = parquet.util.HadoopInputFile.fromStatus(status, self._settings)
        with closing(parquet.ParquetFileReader.open(file)) as reader:
            return int(reader.getRecordCount())
