package org.sojourn.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Objects;
import org.sojourn.analysis.Monitor;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Settings;
import org.sojourn.analysis.Solver;
import org.sojourn.compiler.Model;

/**
 * What Sojourn spends on one steady state.
 *
 * @param cpuSeconds of the whole process, so with the compiler and the collector
 */
record Cost(Result result, double seconds, double cpuSeconds, HeapWatch.Lap heap) {
  static Cost of(Model model, String reward, Settings settings, HeapWatch heap) {
    Query query = model.steady(List.of(reward));
    Solver solver = Solver.fromClassPath();
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    heap.lap();

    long cpuBefore = system.getProcessCpuTime();
    long began = System.nanoTime();
    Result result = solver.solve(model.system(), query, settings, Monitor.SILENT);
    double seconds = (System.nanoTime() - began) / 1e9;
    double cpuSeconds = (system.getProcessCpuTime() - cpuBefore) / 1e9;
    return new Cost(result, seconds, cpuSeconds, heap.lap());
  }

  long count(String statistic) {
    return Objects.requireNonNull(result.statistics().get(statistic), statistic);
  }
}
