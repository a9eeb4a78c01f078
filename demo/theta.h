#ifndef STEINER_SPANNERS_DEMO_THETA_H
#define STEINER_SPANNERS_DEMO_THETA_H

#include <CGAL/Steiner_spanners/IO/Document.h>

#include <cmath>
#include <utility>
#include <vector>

namespace demo {

/// The cones with which Theta and Yao graphs are proven to have the stretch 1 + epsilon:
/// 1 / (1 - 2 sin(pi / k)) must not exceed it.
inline double cones_for(double epsilon)
{
  return std::ceil(std::acos(-1.0) / std::asin(epsilon / (1 + epsilon) / 2) + 1e-9);
}

/// The edges of CGAL's Theta graph of planar points. A repeated point is tied to its first copy.
std::vector<std::pair<std::size_t, std::size_t>>
theta_edges(const CGAL::Steiner_spanners::IO::Document& points, double epsilon);

} // namespace demo

#endif // STEINER_SPANNERS_DEMO_THETA_H
