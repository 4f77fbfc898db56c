import shutil

import pytest
from pyspark.errors import StreamingQueryException

from stampmill.spark import Counts, ErrorRateError, split, split_log

LOG = "2021-03-04 05:06:07 up\n2021-02-30 00:00:00 bad\n"


@pytest.fixture
def orders(spark):
    return spark.sql("VALUES (1, '2021-03-04'), (2, '4.3.2021'), (3, NULL) t(id, placed)")


@pytest.fixture
def logs(tmp_path):
    (tmp_path / "logs").mkdir()
    (tmp_path / "logs/a.log").write_text(LOG)
    return tmp_path / "logs"


def read(reader, logs):
    return reader.format("stampmill").option("pattern", "%F %T").load(str(logs))


def run(writer):
    query = writer.trigger(availableNow=True).start()
    query.awaitTermination()
    return query


def test_each_row_lands_on_one_side_and_may_be_replayed(spark, orders, tmp_path, texts):
    counts = split(orders, "placed", "%F").write(tmp_path)
    dead = spark.read.parquet(f"{tmp_path}/dead-letters")
    again = split(dead, "placed", "%d.%m.%Y")

    assert (counts.events, counts.dead_letters, counts.dead_letters_by_code["EMPTY"]) == (1, 2, 1)
    assert texts(spark.read.parquet(f"{tmp_path}/events")) == ["1|2021-03-04|2021-03-04 00:00:00"]
    assert dead.columns == ["id", "placed", "error_code", "error_position", "error_message"]
    assert texts(again.events) == ["2|4.3.2021|2021-03-04 00:00:00"]
    assert texts(again.dead_letters.select("id", "error_code")) == ["3|EMPTY"]


def test_the_source_is_read_once(spark, logs, texts):
    log = read(spark.read, logs)
    sides = []

    def writer(batch):
        shutil.rmtree(logs)
        sides.extend(texts(side.select("offset")) for side in (batch.events, batch.dead_letters))

    assert split_log(log).write_with(writer) == Counts(1, {"INVALID_DATE": 1})
    assert sides == [["0"], ["23"]]
    assert not log.storageLevel.useMemory


@pytest.mark.parametrize("side", ["events", "dead-letters"])
def test_earlier_output_is_kept_whole(orders, tmp_path, side):
    out = tmp_path / "out[1]"
    (out / side).mkdir(parents=True)

    with pytest.raises(FileExistsError, match=side):
        split(orders, "placed", "%F").write(out)
    assert [path.name for path in out.rglob("*")] == [side]


def test_overwrite(spark, orders, tmp_path):
    for _ in range(2):
        split(orders, "placed", "%F").write(tmp_path, "json", mode="overwrite")

    assert spark.read.text(f"{tmp_path}/dead-letters").count() == 2


def test_too_many_faults_write_nothing(orders, tmp_path):
    with pytest.raises(ErrorRateError, match=r"2 of 3 rows \(66.7%\)"):
        split(orders, "placed", "%F", max_error_rate=0.5).write(tmp_path)
    assert list(tmp_path.iterdir()) == []


def test_a_header_is_no_fault(spark):
    log = spark.sql("VALUES ('HEADER'), (NULL) t(error_code)")

    assert split_log(log, max_error_rate=0.1).write_with(id) == Counts(1, {"HEADER": 1})


def test_mistakes_are_named(orders):
    with pytest.raises(ValueError, match="adds a column ts"):
        split(orders.withColumnRenamed("id", "TS"), "placed", "%F")
    with pytest.raises(ValueError, match="argument of its own"):
        split(orders, "placed", "%F", "max_error_rate=0.1")
    with pytest.raises(ValueError, match="from 0 to 1"):
        split(orders, "placed", "%F", max_error_rate=5)
    with pytest.raises(ValueError, match="error_code, which is missing"):
        split_log(orders)
    with pytest.raises(ValueError, match="not a stream"):
        split(orders, "placed", "%F").write_stream("out", "checkpoint")


def test_a_stream_reads_once_and_a_replayed_batch_doubles_nothing(spark, logs, tmp_path, texts):
    out, checkpoint = tmp_path / "out", tmp_path / "checkpoint"
    sides = split_log(read(spark.readStream, logs))
    first = run(sides.write_stream(out, checkpoint))
    assert first.recentProgress[0]["sources"][0]["numInputRows"] == 2

    # This is what a crash just before the commit leaves.
    for file in (checkpoint / "commits").iterdir():
        file.unlink()
    (logs / "b.log").write_text("2021-03-05 05:06:07 down\n")
    run(sides.write_stream(out, checkpoint))

    assert texts(spark.read.parquet(f"{out}/events").select("ts", "micro_batch")) == [
        f"2021-03-04 05:06:07|{first.id}_0",
        f"2021-03-05 05:06:07|{first.id}_1",
    ]
    assert texts(spark.read.parquet(f"{out}/dead-letters").select("offset")) == ["23"]


def test_a_stream_is_judged_over_all_its_batches(spark, logs, tmp_path):
    for name in ("a.log", "b.log"):
        (logs / name).write_text(LOG * 300)
    log = read(spark.readStream.option("maxFilesPerTrigger", 1), logs)

    with pytest.raises(StreamingQueryException, match="600 of 1200 rows"):
        run(split_log(log, max_error_rate=0.1).write_stream(tmp_path / "out", tmp_path / "state"))
    assert spark.read.parquet(f"{tmp_path}/out/events").count() == 300
