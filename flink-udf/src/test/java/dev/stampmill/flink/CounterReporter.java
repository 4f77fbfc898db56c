package dev.stampmill.flink;

import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.flink.api.common.JobID;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.Metric;
import org.apache.flink.metrics.MetricConfig;
import org.apache.flink.metrics.MetricGroup;
import org.apache.flink.metrics.reporter.MetricReporter;
import org.apache.flink.metrics.reporter.MetricReporterFactory;

/** Keeps our counters in the test cluster, beyond the end of their jobs. */
public final class CounterReporter implements MetricReporter, MetricReporterFactory {
  private record Entry(String job, String name, Counter counter) {}

  private static final List<Entry> ENTRIES = new CopyOnWriteArrayList<>();

  /** Returns a job's counters that are not zero, summed over its subtasks. */
  static Map<String, Long> of(JobID job) {
    Map<String, Long> sums = new TreeMap<>();
    for (Entry entry : ENTRIES) {
      if (entry.job.equals(job.toString()) && entry.counter.getCount() > 0) {
        sums.merge(entry.name, entry.counter.getCount(), Long::sum);
      }
    }
    return sums;
  }

  @Override
  public void notifyOfAddedMetric(Metric metric, String name, MetricGroup group) {
    String identifier = group.getMetricIdentifier(name);
    int start = identifier.lastIndexOf(".stampmill.") + 1;
    if (start > 0 && metric instanceof Counter counter) {
      String job = group.getAllVariables().get("<job_id>");
      ENTRIES.add(new Entry(job, identifier.substring(start), counter));
    }
  }

  @Override
  public MetricReporter createMetricReporter(Properties properties) {
    return this;
  }

  @Override
  public void notifyOfRemovedMetric(Metric metric, String name, MetricGroup group) {}

  @Override
  public void open(MetricConfig config) {}

  @Override
  public void close() {}
}
