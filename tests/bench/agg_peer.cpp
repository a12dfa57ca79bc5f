#include <agg_arc.h>
#include <agg_conv_stroke.h>
#include <agg_ellipse.h>
#include <agg_path_storage.h>
#include <agg_pixfmt_rgb.h>
#include <agg_rasterizer_scanline_aa.h>
#include <agg_renderer_base.h>
#include <agg_renderer_scanline.h>
#include <agg_scanline_p.h>

#include "bench/peers.hpp"

namespace batikroot::bench {
namespace {

struct Pen {
  agg::path_storage& store;

  void move(Point to) const { store.move_to(to.x, to.y); }
  void line(Point to) const { store.line_to(to.x, to.y); }

  void arc(Vertex at, double from, double to) const {
    agg::arc curve(at.x, at.y, at.radius, at.radius, from, to);
    store.join_path(curve);
  }

  void circle(Vertex at) const {
    agg::ellipse curve(at.x, at.y, at.radius, at.radius);
    store.concat_path(curve);
  }
};

agg::rgba8 agg_color(Color color) {
  return {color.red, color.green, color.blue};
}

class AggPeer : public Peer {
 public:
  AggPeer(const Scene& scene, const Palette& palette)
      : ground_(palette[Ink::ground]),
        image_{round_to_int(scene.canvas.width), round_to_int(scene.canvas.height)} {
    image_.rgb.resize(std::size_t{3} * image_.width * image_.height);
    Pen pen{store_};
    for (const Mark& mark : scene.marks) {
      const auto vertices = scene.vertices_of(mark);
      paths_.push_back({store_.start_new_path(), palette[mark.ink],
                        is_even_stroke(mark, vertices) ? 2 * vertices.front().radius : 0});
      trace(mark, vertices, pen);
    }
  }

  void draw() override {
    agg::rendering_buffer rows(image_.rgb.data(), image_.width, image_.height, 3 * image_.width);
    agg::pixfmt_rgb24 pixels(rows);
    agg::renderer_base<agg::pixfmt_rgb24> renderer(pixels);
    agg::conv_stroke<agg::path_storage> stroker(store_);
    stroker.line_cap(agg::round_cap);
    stroker.line_join(agg::round_join);
    renderer.clear(agg_color(ground_));
    for (const Path& path : paths_) {
      rasterizer_.reset();
      if (path.width > 0) {
        stroker.width(path.width);
        rasterizer_.add_path(stroker, path.id);
      } else {
        rasterizer_.add_path(store_, path.id);
      }
      agg::render_scanlines_aa_solid(rasterizer_, scanline_, renderer, agg_color(path.color));
    }
  }

  Image image() const override { return image_; }

 private:
  struct Path {
    unsigned id;
    Color color;
    double width;  ///< 0 is filled.
  };

  Color ground_;
  Image image_;
  agg::path_storage store_;
  std::vector<Path> paths_;
  agg::rasterizer_scanline_aa<> rasterizer_;
  agg::scanline_p8 scanline_;
};

}  // namespace

std::unique_ptr<Peer> agg_peer(const Scene& scene, const Palette& palette) {
  return std::make_unique<AggPeer>(scene, palette);
}

}  // namespace batikroot::bench
