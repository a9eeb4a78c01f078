#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CHECK_COVER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CHECK_COVER_H

#include <CGAL/Steiner_spanners/internal/geometry/Box.h>

#include <algorithm>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The places w whose pair with a terminal u holds if all shorter pairs do. Here u is the origin.
///
/// Let u have a route of length g to a terminal v, and h = g/t. If h + |vw| <= |w|, then (v, w) is
/// the shorter pair, and the way by v is at most t|w| long. For h < |v|, squaring gives
///
///     v.w - h|w| >= (|v|^2 - h^2) / 2.
///
/// The left side is concave in w, and grows in proportion to it. So the places that pass for one v
/// form a convex set, which holds all that lies behind it as seen from u.
template <class P>
class Cover
{
public:
  using NT = Number<P>;

  /// `margin` must exceed the relative errors of a few operations and of the coordinates.
  Cover(const NT& stretch, const NT& margin) : m_stretch(stretch), m_margin(margin) {}

  /// No term of the test exceeds |v|(|v| + |w|), so the margin is taken of that.
  void add(const P& v, const NT& route)
  {
    const NT size = root(dot(v, v));
    const NT h = route / m_stretch + m_margin * size;
    if (h < size)
      m_witnesses.push_back({v, h, (size - h) * (size + h) * 0.5 + m_margin * size * size});
  }

  bool passes(const P& w)
  {
    const NT size = root(dot(w, w));
    return any_witness([&](const Witness& witness) { return witness.passes(w, size); });
  }

  /// Whether all corners pass for one witness. There are 2^d of them.
  bool passes(const Box<P>& box)
  {
    m_corners.assign(1, {box.low, 0});
    for (std::size_t axis = 0; axis < box.low.size(); ++axis)
      for (std::size_t i = box.side(axis) > 0 ? m_corners.size() : 0; i-- > 0;)
        m_corners.emplace_back(m_corners[i]).first[axis] = box.high[axis];
    for (auto& [corner, size] : m_corners)
      size = root(dot(corner, corner));
    return any_witness([&](const Witness& witness) {
      return std::all_of(m_corners.begin(), m_corners.end(),
                         [&](const auto& c) { return witness.passes(c.first, c.second); });
    });
  }

  /// A distance from which on all places pass, or infinity: if the faces of a cube around u pass,
  /// so does all outside it. It tests at most `boxes_left` boxes.
  NT horizon(std::size_t boxes_left)
  {
    NT farthest = 0;
    for (const Witness& witness : m_witnesses)
      farthest = (std::max)(farthest, root(dot(witness.v, witness.v)));
    for (const double multiple : {2.0, 16.0}) {
      if (m_witnesses.empty())
        break;
      Box<P> cube{m_witnesses[0].v, m_witnesses[0].v};
      std::fill(cube.low.begin(), cube.low.end(), -multiple * farthest);
      std::fill(cube.high.begin(), cube.high.end(), multiple * farthest);
      bool all_pass = true;
      for (std::size_t i = 0; all_pass && i < 2 * cube.low.size(); ++i) {
        Box<P> face = cube;
        face.low[i / 2] = face.high[i / 2] = (i % 2 == 0 ? cube.low : cube.high)[i / 2];
        all_pass = passes_in_parts(face, boxes_left);
      }
      if (all_pass)
        return root(dot(cube.high, cube.high)) * (1.0 + m_margin);
    }
    return infinity;
  }

private:
  struct Witness
  {
    P v;
    NT h;
    NT threshold;

    bool passes(const P& w, const NT& size) const { return dot(v, w) - h * size >= threshold; }
  };

  /// The next test is likely to be near this one, so the witness that serves moves to the front.
  template <class Test>
  bool any_witness(const Test& test)
  {
    const auto found = std::find_if(m_witnesses.begin(), m_witnesses.end(), test);
    if (found == m_witnesses.end())
      return false;
    std::iter_swap(found, m_witnesses.begin());
    return true;
  }

  bool passes_in_parts(Box<P> box, std::size_t& boxes_left)
  {
    if (boxes_left == 0)
      return false;
    --boxes_left;
    if (passes(box))
      return true;
    const std::size_t axis = box.longest_axis();
    Box<P> upper = box;
    box.high[axis] = upper.low[axis] = (box.low[axis] + box.high[axis]) * 0.5;
    return passes(upper.low) && passes_in_parts(box, boxes_left) &&
           passes_in_parts(upper, boxes_left);
  }

  NT m_stretch;
  NT m_margin;
  std::vector<Witness> m_witnesses;
  std::vector<std::pair<P, NT>> m_corners;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CHECK_COVER_H
