#include "encode/svg.hpp"

#include <algorithm>
#include <string>

#include "core/color_text.hpp"
#include "core/markup.hpp"
#include "core/number_text.hpp"
#include "encode/joined_lines.hpp"
#include "encode/stored_recipe.hpp"
#include "encode/svg_batches.hpp"
#include "encode/svg_path.hpp"

namespace batikroot::encode {
namespace {

// Illustrator drops a path of over 32,000 points. A rim has at most eight for each vertex, and a
// path ends with the mark that takes it past `full_path`.
constexpr std::size_t full_path = 8000;
constexpr std::size_t most_rim_vertices = 2000;
constexpr std::size_t most_line_vertices = 20'000;

std::string attribute(std::string_view name, std::string_view value) {
  return std::string(" ").append(name).append("=\"").append(value).append("\"");
}

std::string layer_start(std::string_view name) {
  return "<g" + attribute("id", name) + attribute("inkscape:groupmode", "layer") +
         attribute("inkscape:label", name);
}

class SvgWriter {
 public:
  SvgWriter(const Scene& scene, const Palette& palette, const SvgPage& page, Sink& file)
      : scene_(scene), canvas_(scene.canvas), palette_(palette), page_(page), file_(file) {
    // At least 50,000 steps across the canvas, and hundredths on a large one.
    while (std::max(canvas_.width, canvas_.height) / step_ < 50'000 && decimals_ < 9) {
      ++decimals_;
      step_ /= 10;
    }
  }

  void write() {
    write_head();
    if (page_.columns == 1 && page_.rows == 1) {
      write_layers(canvas_.box());
    } else {
      write_tiles();
    }
    file_.write(text_ + "</svg>\n");
  }

 private:
  std::string number(double value) const { return decimal_text(value, decimals_ + 2); }
  std::string color(Ink ink) const { return "#" + hex_digits(palette_[ink]); }

  std::string rectangle(const Box& box) const {
    return "<rect" + attribute("x", number(box.min.x)) + attribute("y", number(box.min.y)) +
           attribute("width", number(box.width())) + attribute("height", number(box.height()));
  }

  void write_head() {
    const auto millimetres = [](double length) { return decimal_text(length, 4) + "mm"; };
    text_ += "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg" +
             attribute("xmlns", "http://www.w3.org/2000/svg") +
             attribute("xmlns:xlink", "http://www.w3.org/1999/xlink") +
             attribute("xmlns:inkscape", "http://www.inkscape.org/namespaces/inkscape") + "\n" +
             attribute("width", millimetres(page_.tile_millimetres.x * page_.columns)) +
             attribute("height", millimetres(page_.tile_millimetres.y * page_.rows)) +
             attribute("viewBox", "0 0 " + number(canvas_.width * page_.columns) + " " +
                                      number(canvas_.height * page_.rows)) +
             attribute("stroke-linecap", "round") + attribute("stroke-linejoin", "round") + ">\n";
    text_ += "<title>" + escaped_markup(page_.title) + "</title>\n" + recipe_for_svg(page_.recipe);
  }

  void write_layers(const Box& ground) {
    text_ += layer_start("cloth") + ">" + rectangle(ground) +
             attribute("fill", color(Ink::ground)) + "/></g>\n";
    std::vector<Layer> layers = scene_.layers;
    if (layers.empty() || layers.front().first_mark > 0) {
      layers.insert(layers.begin(), {"marks", 0});
    }
    std::span<const Mark> rest = scene_.marks;
    for (std::size_t index = 0; index < layers.size(); ++index) {
      const std::size_t count = index + 1 < layers.size()
                                    ? layers[index + 1].first_mark - layers[index].first_mark
                                    : rest.size();
      if (count == 0) continue;
      text_ += layer_start(layers[index].name) + ">\n";
      for (const Batch& batch : batches_of(scene_, rest.first(count), step_)) write_batch(batch);
      text_ += "</g>\n";
      rest = rest.subspan(count);
    }
  }

  void write_batch(const Batch& batch) {
    SvgPath path(decimals_);
    if (batch.paint.width > 0) {
      for_each_joined_line(scene_, batch.marks, [&](std::span<const Vertex> line) {
        write_stroke(batch.paint, line, most_line_vertices, path);
      });
    } else {
      for (const Mark* mark : batch.marks) {
        const std::span<const Vertex> vertices = scene_.vertices_of(*mark);
        if (mark->shape == Shape::dot) path.add_dot(vertices.front());
        if (mark->shape == Shape::fill) path.add_polygon(vertices);
        if (mark->shape == Shape::stroke)
          write_stroke(batch.paint, vertices, most_rim_vertices, path);
        if (path.points() >= full_path) write_path(batch.paint, path);
      }
    }
    if (path.points() > 0) write_path(batch.paint, path);
  }

  void write_stroke(const Paint& paint, std::span<const Vertex> vertices, std::size_t most,
                    SvgPath& path) {
    for (std::size_t first = 0; first + 1 < vertices.size(); first += most - 1) {
      const auto part = vertices.subspan(first, std::min(most, vertices.size() - first));
      paint.width > 0 ? path.add_line(part) : path.add_rim(part);
      if (path.points() >= full_path) write_path(paint, path);
    }
  }

  /// Empties `path`.
  void write_path(const Paint& paint, SvgPath& path) {
    text_ += "<path" + attribute("fill", paint.width > 0 ? "none" : color(paint.ink));
    if (paint.width > 0) {
      text_ +=
          attribute("stroke", color(paint.ink)) + attribute("stroke-width", number(paint.width));
    }
    text_ += attribute("d", path.text()) + "/>\n";
    path = SvgPath(decimals_);
    file_.drain(text_);
  }

  // Two soft edges that only meet let the page shine through as a hairline. So each tile runs on
  // under the later ones, to its right and below, and is flattened before it is cut. Only an
  // opacity below 1 makes browsers do that, and this one changes no 8-bit colour.
  void write_tiles() {
    const Point bleed = canvas_.box().max * 0.05;
    const Box cell{{}, canvas_.box().max + bleed};
    text_ += "<defs><clipPath id=\"cell\">" + rectangle(cell) + "/></clipPath></defs>\n";
    text_ += layer_start("first-tile") + attribute("clip-path", "url(#cell)") + ">\n" +
             layer_start("tile") + attribute("opacity", "0.999") + ">\n";
    write_layers({Point{} - bleed, cell.max});
    text_ += "</g></g>\n" + layer_start("repeats") + ">\n";
    const bool by_column = canvas_.repeat == Repeat::half_drop;
    for (int line = 0; line < (by_column ? page_.columns : page_.rows); ++line) {
      const Point origin =
          by_column ? canvas_.tile_origin(line, -1) : canvas_.tile_origin(-1, line);
      const bool shifted = by_column ? origin.y > -canvas_.height : origin.x > -canvas_.width;
      for (int tile = shifted ? -1 : 0; tile < (by_column ? page_.rows : page_.columns); ++tile) {
        if (line > 0 || tile > 0) write_clone(by_column ? line : tile, by_column ? tile : line);
      }
    }
    text_ += "</g>\n";
  }

  void write_clone(int column, int row) {
    const Point origin = canvas_.tile_origin(column, row);
    text_ +=
        "<g" +
        attribute("transform", "translate(" + number(origin.x) + " " + number(origin.y) + ")") +
        attribute("clip-path", "url(#cell)") + "><use" + attribute("xlink:href", "#tile");
    const int flip_x = column % 2;
    const int flip_y = row % 2;
    if (canvas_.repeat == Repeat::mirror && flip_x + flip_y > 0) {
      text_ +=
          attribute("transform", "matrix(" + number(1 - 2 * flip_x) + " 0 0 " +
                                     number(1 - 2 * flip_y) + " " + number(canvas_.width * flip_x) +
                                     " " + number(canvas_.height * flip_y) + ")");
    }
    text_ += "/></g>\n";
    file_.drain(text_);
  }

  const Scene& scene_;
  const Canvas& canvas_;
  const Palette& palette_;
  const SvgPage& page_;
  Sink& file_;
  int decimals_ = 2;
  double step_ = 0.01;
  std::string text_;
};

}  // namespace

void write_svg(const Scene& scene, const Palette& palette, const SvgPage& page, Sink& file) {
  SvgWriter(scene, palette, page, file).write();
}

}  // namespace batikroot::encode
