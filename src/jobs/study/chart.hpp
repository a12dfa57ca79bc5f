#pragma once

#include <string>
#include <vector>

#include "jobs/diagram/diagram.hpp"
#include "jobs/study/statistics.hpp"

namespace batikroot::study {

struct Reading {
  double x = 0;
  Estimate y;
};

struct Series {
  std::string name;  ///< Series of one name share an entry in the key.
  Ink ink = Ink::primary;
  bool curve = false;  ///< A line through the readings, rather than dots with error bars.
  std::vector<Reading> readings;
};

struct Chart {
  std::string title;
  std::string x_label;
  std::string y_label;
  std::vector<Series> series;
};

/// Round numbers, in order, from at most `range.min` to at least `range.max`.
std::vector<double> linear_ticks(Interval range);

/// Two charts to a row, under one key. A chart whose values span a hundredfold is logarithmic.
diagram::Diagram draw_charts(const std::vector<Chart>& charts);

}  // namespace batikroot::study
