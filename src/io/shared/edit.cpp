#include <CGAL/Steiner_spanners/IO/edit.h>
#include <io/shared/seams.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <stdexcept>

namespace CGAL::Steiner_spanners::IO {

namespace {

using Place = std::array<double, 2>;

/// Degrees are written to about a micrometre, so a shorter move than this, in metres, only undoes
/// that.
constexpr double rounding_of_degrees = 1e-5;

} // namespace

void move_terminals(Document& document, const std::vector<Place>& places)
{
  if (document.dimension != 2 || places.size() != document.terminals)
    throw std::invalid_argument("moving terminals takes one place for each, in the plane");
  const auto place_of = [&](std::size_t v) {
    return Place{document.point(v)[0], document.point(v)[1]};
  };
  const auto key_of = [&](const Place& place) {
    return document.projection ? document.projection->to_degrees(place) : place;
  };
  std::vector<bool> has_edge(document.vertices(), false);
  for (const auto& [a, b] : document.edges)
    has_edge[a] = has_edge[b] = true;

  // All vertices, old and new, are first listed with the edges that they have or take over.
  std::vector<std::size_t> holder(document.vertices());
  std::iota(holder.begin(), holder.end(), 0);
  std::map<Place, std::size_t> terminal_at;
  std::map<Place, Place> place_written_as; // terminals that are written alike are to stand alike
  for (std::size_t u = 0; u < document.terminals; ++u)
    if (place_of(u) == places[u])
      place_written_as.emplace(key_of(places[u]), places[u]);
  for (std::size_t u = 0; u < document.terminals; ++u) {
    const Place given = place_of(u);
    if (given == places[u])
      continue;
    const bool is_rounding =
        document.projection &&
        std::hypot(given[0] - places[u][0], given[1] - places[u][1]) < rounding_of_degrees;
    if (has_edge[u] && !is_rounding) {
      holder[u] = document.vertices();
      document.coordinates.insert(document.coordinates.end(), given.begin(), given.end());
    }
    if (u >= document.outlines.size() || document.outlines[u].empty()) {
      document.moved_from.resize(document.terminals);
      document.moved_from[u] = document.moved_from[u].value_or(given);
    }
    const Place& place = place_written_as.emplace(key_of(places[u]), places[u]).first->second;
    std::copy(place.begin(), place.end(), &document.coordinates[2 * u]);
    terminal_at.emplace(key_of(places[u]), u);
  }
  if (terminal_at.empty())
    return;

  std::vector<std::size_t> number(document.vertices());
  std::iota(number.begin(), number.end(), 0);
  std::size_t kept = document.terminals;
  for (std::size_t v = document.terminals; v < number.size(); ++v) {
    const Place place = place_of(v);
    if (const auto terminal = terminal_at.find(key_of(place)); terminal != terminal_at.end()) {
      number[v] = terminal->second;
      continue;
    }
    std::copy(place.begin(), place.end(), &document.coordinates[2 * kept]);
    if (v < document.degrees.size())
      document.degrees[kept] = document.degrees[v];
    if (kept < document.is_new_vertex.size())
      document.is_new_vertex[kept] = v < document.is_new_vertex.size() && document.is_new_vertex[v];
    number[v] = kept++;
  }
  document.coordinates.resize(2 * kept);
  document.degrees.resize(std::min(document.degrees.size(), kept));
  document.is_new_vertex.resize(document.is_new_vertex.empty() ? 0 : kept, false);
  for (auto& [a, b] : document.edges) {
    a = number[holder[a]];
    b = number[holder[b]];
  }
}

void close_seams(Document& document)
{
  if (!document.projection)
    return;
  std::vector<internal::Ring*> rings;
  std::vector<internal::Ring> in_degrees;
  for (std::vector<Polygon>* polygons : {&document.obstacles, &document.border}) {
    for (Polygon& polygon : *polygons) {
      for (internal::Ring& ring : polygon) {
        rings.push_back(&ring);
        for (Place& corner : in_degrees.emplace_back(ring))
          corner = document.projection->to_degrees(corner);
      }
    }
  }
  constexpr double last_digit = 1e-11; // of `to_degrees()`
  internal::share_corners(in_degrees, last_digit, rings);
}

} // namespace CGAL::Steiner_spanners::IO
