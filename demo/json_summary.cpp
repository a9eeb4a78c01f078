#include "requirement.h"
#include "summary.h"

#include <io/writing/writers.h>

#include <nlohmann/json.hpp>

#include <cmath>
#include <ostream>

namespace demo {

namespace {

using Json = nlohmann::ordered_json;

template <class T>
Json or_null(const std::optional<T>& value)
{
  return value ? Json(*value) : Json();
}

/// Labels, or else positions.
Json names_json(const std::pair<std::size_t, std::size_t>& pair, const IO::Document& document)
{
  Json names = Json::array();
  for (const std::size_t u : {pair.first, pair.second}) {
    const std::string label = IO::internal::label_of(document, u);
    names.push_back(label.empty() ? std::to_string(u) : label);
  }
  return names;
}

Json requirement_json(const IO::Document& document)
{
  return {{"epsilon", document.epsilon},
          {"slack", document.slack},
          {"required_pairs", required_pairs(document)},
          {"points", document.terminals}};
}

Json json_of(const Result& result)
{
  const IO::Document& document = result.document;
  Json json{{"method", result.method}};
  json.update(requirement_json(document));
  json.update(
      {{"dimension", document.dimension},
       {"steiner_points", result.steiner_points()},
       {"new_steiner_points", result.new_steiner_points()},
       {"edges", document.edges.size()},
       {"weight", result.weight},
       {"lightness", result.lightness},
       {"stretch", result.stretch},
       {"stretch_is", result.is_stretch_measured   ? "exact"
                      : std::isinf(result.stretch) ? "unknown"
                                                   : "bound"},
       {"mean_stretch", or_null(result.mean_stretch)},
       {"checked", result.is_checked},
       {"worst_pair", or_null(result.worst_pair)},
       {"worst_pair_names", result.worst_pair ? names_json(*result.worst_pair, document) : Json()},
       {"seconds", result.seconds}});
  return json;
}

Json json_of(const Findings& found, const IO::Document& document)
{
  Json worst = Json::array();
  for (const auto& [ends, route, distance, stretch] : found.worst_pairs)
    worst.push_back({{"pair", ends},
                     {"names", names_json(ends, document)},
                     {"route", route},
                     {"distance", distance},
                     {"stretch", stretch}});
  return {{"failing_pairs", found.failing_pairs},
          {"unreachable_pairs", found.unreachable_pairs},
          {"mean_stretch", or_null(found.mean_stretch)},
          {"stretch", worst.empty() ? Json() : worst[0]["stretch"]},
          {"worst_pairs", worst}};
}

void add_inputs(const Summary& summary, Json& json)
{
  const Result& result = summary.results.front();
  if (const auto& network = summary.existing)
    json.update({{"existing", network->name},
                 {"existing_read_as", network->notes},
                 {"existing_pieces", summary.existing_pieces},
                 {"added_length", result.new_length()}});
  if (const auto& snapped = summary.snapped)
    json["snapped"] = *snapped;
  if (const auto& pairs = summary.pairs)
    json.update({{"pairs", pairs->name},
                 {"pairs_read_as", pairs->notes},
                 {"terminals_in_no_pair", terminals_in_no_pair(result.document).size()}});
  if (summary.obstacles || summary.border)
    json["obstacles"] = result.document.obstacles.size();
  if (summary.obstacles)
    json["obstacles_read_as"] = summary.obstacles->notes;
  if (const auto& border = summary.border)
    json.update({{"border", border->name}, {"border_read_as", border->notes}});
  if (const auto& moves = summary.moves)
    json.update({{"moved", moves->count}, {"farthest_move", moves->farthest}});
}

void print(std::ostream& out, const Json& json)
{
  out << json.dump(2, ' ', false, Json::error_handler_t::replace) << '\n';
}

} // namespace

void print_json(std::ostream& out, const Summary& summary)
{
  const IO::Document& document = summary.results.front().document;
  Json json{{"input", summary.input},
            {"read_as", summary.notes},
            {"unit", document.unit.empty() ? Json() : Json(document.unit)}};
  if (summary.strays && summary.before) {
    json.update(requirement_json(document));
    json.update(json_of(*summary.before, document));
    json.update({{"off_network", summary.strays->count},
                 {"farthest_off_network", summary.strays->farthest}});
  } else {
    json.update(json_of(summary.results.front()));
    if (summary.before)
      json["before"] = json_of(*summary.before, document);
  }
  if (const auto& budget = summary.budget) {
    json["budget"] = budget->length;
    for (const auto& [epsilon, length] : budget->trials)
      json["tried"].push_back({{"epsilon", epsilon}, {"length", length}});
  }
  add_inputs(summary, json);
  json["outputs"] = Json::array();
  for (const std::filesystem::path& output : summary.outputs)
    json["outputs"].push_back(output.string());
  for (std::size_t i = 1; i < summary.results.size(); ++i)
    json["compared_with"].push_back(json_of(summary.results[i]));
  if (!summary.omissions.empty())
    json["not_compared"] = summary.omissions;
  print(out, json);
}

void print_json_verdict(std::ostream& out, const IO::Document& graph, const Faults& faults)
{
  Json json{{"holds", !faults.any()}};
  json.update(requirement_json(graph));
  json.update({{"failing_pair", or_null(faults.failing_pair)},
               {"blocked_edge", or_null(faults.blocked_edge)}});
  print(out, json);
}

} // namespace demo
