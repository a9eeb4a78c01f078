#include <CGAL/Steiner_spanners/internal/ground/Price_list.h>
#include <io/shared/seams.h>

#include <algorithm>

namespace CGAL::Steiner_spanners::IO::internal {

void share_corners(const std::vector<Ring>& given, double tolerance,
                   const std::vector<Ring*>& mapped)
{
  namespace core = Steiner_spanners::internal;
  std::vector<core::Segment_index::Segment> corners;
  Ring images;
  for (std::size_t r = 0; r < given.size(); ++r) {
    for (const auto& corner : given[r])
      corners.push_back({corner, corner});
    images.insert(images.end(), mapped[r]->begin(), mapped[r]->end());
  }
  const core::Segment_index index(corners);
  for (std::size_t r = 0; r < given.size(); ++r) {
    Ring ring;
    for (std::size_t i = 0; i < given[r].size(); ++i) {
      const core::Plane_point& a = given[r][i];
      const core::Plane_point& b = given[r][(i + 1) % given[r].size()];
      const double reach = tolerance + core::Price_list::tolerance_at(a, b);
      std::vector<std::pair<double, core::Plane_point>> stops{{0, (*mapped[r])[i]}};
      index.for_each_along(
          a, b, reach,
          [&](core::Index corner, const core::Plane_point& p, const core::Plane_point&) {
            if (const double share = core::nearest_share(a, b, p);
                share > 0 && share < 1 && p != b &&
                core::length(p, core::between(a, b, share)) <= reach)
              stops.emplace_back(share, images[corner]);
          });
      std::sort(stops.begin(), stops.end());
      stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
      for (const auto& stop : stops)
        ring.push_back(stop.second);
    }
    *mapped[r] = std::move(ring);
  }
}

} // namespace CGAL::Steiner_spanners::IO::internal
