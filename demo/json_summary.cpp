#include "requirement.h"
#include "summary.h"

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
    const std::string label = label_of(u, document);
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

Json price_json(const Result& result)
{
  if (!result.price)
    return Json::object();
  const auto& [plain, areas, lines, tolls] = *result.price;
  return {{"price", result.cost()},
          {"price_parts", {{"plain", plain}, {"in", areas}, {"along", lines}, {"across", tolls}}}};
}

Json json_of(const Result& result)
{
  const IO::Document& document = result.document;
  Json json{{"method", result.method}};
  json.update(price_json(result));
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
          {"stretch", found.most_stretched ? Json(found.most_stretched->stretch) : Json()},
          {"worst_pairs", worst},
          {"cut_off", found.cut_off}};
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
  for (const auto& [flag, file] : summary.prices)
    json["prices"].push_back({{"flag", flag}, {"file", file.name}, {"read_as", file.notes}});
  if (const std::vector<std::size_t>& loads = result.document.loads; !loads.empty())
    json["largest_load"] = *std::max_element(loads.begin(), loads.end());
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
    json.update(price_json(summary.results.front()));
    json.update({{"off_network", summary.strays->count},
                 {"farthest_off_network", summary.strays->farthest}});
  } else {
    json.update(json_of(summary.results.front()));
    if (summary.before)
      json["before"] = json_of(*summary.before, document);
  }
  if (const auto& budget = summary.budget) {
    json["budget"] = budget->cost;
    for (const auto& [epsilon, length, cost] : budget->trials) {
      json["tried"].push_back({{"epsilon", epsilon}, {"length", length}});
      if (document.has_prices())
        json["tried"].back()["price"] = cost;
    }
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
