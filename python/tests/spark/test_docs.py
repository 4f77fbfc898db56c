def is_for_any_session(code):
    return "flink" not in code and "sc://" not in code and ".master(" not in code


def test_the_manual(spark, run_examples):
    assert run_examples("docs/python.md", is_for_any_session, spark=spark) >= 5


def test_the_manual_on_its_own_kind_of_session(spark, server, run_examples):
    mark = "sc://localhost" if server else ".master("
    replacing = [(mark, server)] if server else []

    assert run_examples("docs/python.md", lambda code: mark in code, replacing) == 1


def test_the_readme(spark, run_examples):
    assert run_examples("README.md", is_for_any_session) == 1
