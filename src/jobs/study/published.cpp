#include "jobs/study/published.hpp"

namespace batikroot::study {
namespace {

// Tables 4 and 5 give no split or die ratio, and Table 5 no number of seeds. Table 3's ratios fit
// both, and with them ten seeds make Table 5's first row agree with Table 4's.
grow::Fibrous balanced(int iterations) {
  return {.iterations = iterations, .split_percent = 50, .die_percent = 50, .direction_weight = 0};
}

Estimate between(Interval interval) {
  return {(interval.min + interval.max) / 2, interval.min, interval.max};
}

PublishedTable table_1() {
  PublishedTable table{1, "splitting", "split_percent"};
  double split = 0;
  for (const double mean :
       {10.0, 13.2, 18.1, 25.3, 39.7, 65.8, 114.5, 173.6, 354.3, 730.4, 973.9}) {
    table.rows.push_back({.value = split,
                          .model = {.iterations = 10, .split_percent = split, .die_percent = 0},
                          .result = Estimate::exactly(mean)});
    split += 5;
  }
  return table;
}

PublishedTable table_2() {
  PublishedTable table{2, "dying", "die_percent"};
  double die = 0;
  for (const double mean :
       {10.0, 8.4, 6.9, 6.2, 5.1, 4.8, 4.1, 3.8, 3.3, 3.2, 3.0, 2.8, 2.6, 2.6, 2.5, 2.3, 2.2}) {
    table.rows.push_back({.value = die,
                          .model = {.iterations = 10, .split_percent = 0, .die_percent = die},
                          .result = Estimate::exactly(mean)});
    die += 5;
  }
  return table;
}

PublishedTable table_3() {
  PublishedTable table{3, "shape", "deviation", Measure::length_to_width};
  grow::Fibrous model = balanced(50);
  model.deviation = 0;
  for (const double ratio : {11.9, 4.9, 3.7, 3.8, 2.5, 3.1, 2.2, 2.2, 2.2, 2.2, 1.8, 1.9, 2.7, 1.6,
                             1.7, 1.6, 1.7, 1.7}) {
    model.deviation += 10;
    table.rows.push_back(
        {.value = model.deviation, .model = model, .result = Estimate::exactly(ratio)});
  }
  return table;
}

PublishedTable table_4() {
  PublishedTable table{4, "number of seeds", "stems", Measure::session_segments, 10};
  int stems = 0;
  for (const Interval interval : {Interval{201.0, 300.8},
                                  {573.1, 689.3},
                                  {733.4, 873.0},
                                  {987.8, 1170.6},
                                  {1240.8, 1422.4},
                                  {1568.8, 1874.0},
                                  {1677.7, 1991.3},
                                  {2115.1, 2381.9},
                                  {2494.0, 2662.0}}) {
    stems += 10;
    table.rows.push_back({static_cast<double>(stems), balanced(10), stems, between(interval)});
  }
  return table;
}

PublishedTable table_5() {
  PublishedTable table{5, "number of iterations", "iterations", Measure::session_segments, 10};
  int iterations = 0;
  for (const Interval interval : {Interval{178.7079, 315.4921},
                                  {423.3174, 772.4826},
                                  {703.5627, 1240.637},
                                  {1015.674, 1835.526},
                                  {1092.967, 1885.233},
                                  {1008.215, 1921.785},
                                  {1323.066, 1839.734},
                                  {1139.879, 2402.921},
                                  {1004.465, 2652.335}}) {
    iterations += 10;
    table.rows.push_back(
        {static_cast<double>(iterations), balanced(iterations), 10, between(interval)});
  }
  return table;
}

}  // namespace

std::vector<PublishedTable> published_tables() {
  return {table_1(), table_2(), table_3(), table_4(), table_5()};
}

}  // namespace batikroot::study
