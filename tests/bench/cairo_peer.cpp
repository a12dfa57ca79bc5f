#include <cairo.h>

#include "bench/peers.hpp"

namespace batikroot::bench {
namespace {

struct CairoPen {
  cairo_t* context;

  void move(Point to) const { cairo_move_to(context, to.x, to.y); }
  void line(Point to) const { cairo_line_to(context, to.x, to.y); }
  void arc(Vertex at, double from, double to) const {
    cairo_arc(context, at.x, at.y, at.radius, from, to);
  }
  void circle(Vertex at) const { arc(at, 0, 2 * pi); }
};

template <class Thing>
using Owned = std::unique_ptr<Thing, void (*)(Thing*)>;

class CairoPeer : public Peer {
 public:
  CairoPeer(const Scene& scene, const Palette& palette)
      : ground_(palette[Ink::ground]),
        surface_(cairo_image_surface_create(CAIRO_FORMAT_RGB24, round_to_int(scene.canvas.width),
                                            round_to_int(scene.canvas.height)),
                 cairo_surface_destroy),
        context_(cairo_create(surface_.get()), cairo_destroy) {
    CairoPen pen{context_.get()};
    cairo_set_line_cap(pen.context, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(pen.context, CAIRO_LINE_JOIN_ROUND);
    for (const Mark& mark : scene.marks) {
      const auto vertices = scene.vertices_of(mark);
      trace(mark, vertices, pen);
      paths_.push_back({{cairo_copy_path(pen.context), cairo_path_destroy},
                        palette[mark.ink],
                        is_even_stroke(mark, vertices) ? 2 * vertices.front().radius : 0});
      cairo_new_path(pen.context);
    }
  }

  void draw() override {
    cairo_t* const context = context_.get();
    use(ground_);
    cairo_paint(context);
    for (const Path& path : paths_) {
      use(path.color);
      cairo_append_path(context, path.path.get());
      if (path.width > 0) {
        cairo_set_line_width(context, path.width);
        cairo_stroke(context);
      } else {
        cairo_fill(context);
      }
    }
    cairo_surface_flush(surface_.get());
  }

  Image image() const override {
    cairo_surface_t* const surface = surface_.get();
    Image image{cairo_image_surface_get_width(surface), cairo_image_surface_get_height(surface)};
    const auto* const first =
        reinterpret_cast<std::uint32_t*>(cairo_image_surface_get_data(surface));
    for (const std::uint32_t pixel :
         std::span(first, std::size_t{1} * image.width * image.height)) {
      for (const unsigned shift : {16U, 8U, 0U}) {
        image.rgb.push_back(static_cast<std::uint8_t>(pixel >> shift));
      }
    }
    return image;
  }

 private:
  struct Path {
    Owned<cairo_path_t> path;
    Color color;
    double width;  ///< 0 is filled.
  };

  void use(Color color) {
    cairo_set_source_rgb(context_.get(), color.red / 255.0, color.green / 255.0,
                         color.blue / 255.0);
  }

  Color ground_;
  Owned<cairo_surface_t> surface_;
  Owned<cairo_t> context_;
  std::vector<Path> paths_;
};

}  // namespace

std::unique_ptr<Peer> cairo_peer(const Scene& scene, const Palette& palette) {
  return std::make_unique<CairoPeer>(scene, palette);
}

}  // namespace batikroot::bench
