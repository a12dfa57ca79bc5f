// A design's keys, put as the writers of PDF and TIFF need them.
#pragma once

#include "jobs/drawing.hpp"
#include "jobs/workload.hpp"

namespace batikroot::jobs {

/// Throws an `InputError` for a cloth that is too large, or takes too many sheets.
void admit_pdf(const preset::Design& design);
void write_pdf(Drawing& drawing, Sink& file, Workload& workload);

/// With hard edges, and an index for each of the separations.
void write_tiff(Drawing& drawing, Sink& file, Workload& workload);

}  // namespace batikroot::jobs
