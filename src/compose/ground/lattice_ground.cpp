// A ground that is data: motifs in rows, each drawn anew.
#include "compose/ground/ground.hpp"
#include "geometry/net.hpp"

namespace batikroot::compose {
namespace {

/// A fill, an outline and a filler or two.
constexpr double marks_a_form = 8;

/// In a strip the rows run along it.
double rows_heading(const Painter& painter, const Ground& ground) {
  return painter.in_strip() ? 0 : ground.angle;
}

Net net_of(const Painter& painter, const Ground& ground) {
  const Transform steps = Transform::turning(rows_heading(painter, ground)) *
                          Transform::scaling(cell_of(ground)) *
                          Transform{{1, 0}, {-ground.row.x, ground.row.y}};
  const Net net =
      painter.in_strip() ? Net::along(painter.canvas(), steps) : Net::over(painter.canvas(), steps);
  double forms = 0;
  for (const Motif& motif : ground.motifs) forms += bounds_of(motif).forms;
  painter.expect(net.count() * marks_a_form * forms / static_cast<double>(ground.motifs.size()),
                 "canvas.width and canvas.height, widen background.cell");
  return net;
}

}  // namespace

double row_height_of(const Ground& ground) {
  return ground.type == GroundType::lattice ? ground.row.y * cell_of(ground) : 0;
}

void admit_lattice_ground(const Painter& painter, const Ground& ground) {
  net_of(painter, ground);
}

void draw_lattice_ground(Pen& pen, const Ground& ground, Random random) {
  Painter& painter = pen.painter();
  const Net net = net_of(painter, ground);
  const auto count = static_cast<std::int64_t>(ground.motifs.size());
  Pose pose{{}, 90 + rows_heading(painter, ground), ground.scale * cell_of(ground)};
  for (const auto& [at, number] : net.places()) {
    pose.origin = at;
    const auto turn = static_cast<std::size_t>((number % count + count) % count);
    Ornament unit = ornament_in_row(ground.motifs, turn, pose, Random(random.bits()));
    unit.stretch = net.stretch();
    draw_ornament(pen, unit);
  }
}

}  // namespace batikroot::compose
