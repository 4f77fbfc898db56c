package dev.stampmill.flink.internal.log;

import dev.stampmill.log.LogSummary;
import dev.stampmill.logs.ErrorRate;
import java.io.IOException;
import java.util.List;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.runtime.state.StateInitializationContext;
import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/** Adds up the counts of all {@link SplitOperator}s, and holds the job to its error rate. */
@SuppressWarnings("NullAway.Init")
public final class SummaryOperator extends AbstractStreamOperator<Void>
    implements OneInputStreamOperator<byte[], Void> {
  private static final long serialVersionUID = 1L;

  private final ErrorRate limit;
  private transient ErrorRateJudge judge;
  private transient SummaryAccumulator total;
  private transient ListState<byte[]> state;

  public SummaryOperator(ErrorRate limit) {
    this.limit = limit;
  }

  @Override
  public void initializeState(StateInitializationContext context) throws Exception {
    super.initializeState(context);
    judge = new ErrorRateJudge(limit);
    total = new SummaryAccumulator();
    // Operators that are chained into one task cannot share a name.
    getRuntimeContext().addAccumulator(SummaryAccumulator.PREFIX + getOperatorID(), total);
    state =
        context
            .getOperatorStateStore()
            .getListState(new ListStateDescriptor<>("summary", SplitOperator.COUNTS.getTypeInfo()));
    for (byte[] restored : state.get()) {
      add(restored);
    }
  }

  @Override
  public void processElement(StreamRecord<byte[]> counts) throws Exception {
    add(counts.getValue());
  }

  private void add(byte[] counts) throws IOException, ClassNotFoundException {
    LogSummary part = SummaryBytes.read(counts);
    total.add(part);
    judge.add(part);
  }

  @Override
  public void snapshotState(StateSnapshotContext context) throws Exception {
    super.snapshotState(context);
    state.update(List.of(SummaryBytes.of(total.getLocalValue())));
  }

  @Override
  public void finish() {
    judge.finish();
  }
}
