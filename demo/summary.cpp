#include "summary.h"

#include "requirement.h"

#include <io/shared/encoding.h>
#include <io/writing/writers.h>

#include <nlohmann/json.hpp>

#include <cmath>
#include <iomanip>
#include <ostream>
#include <sstream>

namespace demo {

namespace {

using IO::internal::printable;
using IO::internal::shortest;
using Json = nlohmann::ordered_json;

std::size_t steiner_points(const Result& result)
{
  return result.document.vertices() - result.document.terminals;
}

std::string listed(const std::vector<std::string>& notes)
{
  std::string text;
  for (const std::string& note : notes)
    text += (text.empty() ? "" : "; ") + note;
  return text;
}

std::string stretch_text(const Result& result)
{
  const bool has_slack = result.document.slack > 0;
  if (!result.is_stretch_measured)
    return has_slack ? "not measured"
                     : "at most " + rounded(result.stretch, 15) + " (a proven bound, not measured)";
  std::string text = rounded(result.stretch, 7) + " (exact value";
  if (result.worst_pair)
    text += ", for points " + std::to_string(result.worst_pair->first) + " and " +
            std::to_string(result.worst_pair->second);
  return text + (has_slack ? "; the slack allows short pairs more than 1 + epsilon)" : ")");
}

void print_table(std::ostream& out, const std::vector<Result>& results)
{
  const auto row = [&](const std::string& method, const std::vector<std::string>& cells) {
    out << std::left << std::setw(18) << method << std::right;
    for (const std::string& cell : cells)
      out << ' ' << std::setw(11) << cell;
    out << '\n';
  };
  out << '\n';
  row("method", {"Steiner", "edges", "weight", "lightness", "stretch", "seconds"});
  for (const Result& result : results)
    row(result.method,
        {std::to_string(steiner_points(result)), std::to_string(result.document.edges.size()),
         rounded(result.weight, 6), rounded(result.lightness, 4),
         std::isinf(result.stretch)
             ? "-"
             : (result.is_stretch_measured ? "" : "<= ") + rounded(result.stretch, 6),
         rounded(result.seconds, 3)});
}

Json json_of(const Result& result)
{
  return {{"method", result.method},
          {"epsilon", result.document.epsilon},
          {"slack", result.document.slack},
          {"required_pairs", required_pairs(result.document)},
          {"dimension", result.document.dimension},
          {"points", result.document.terminals},
          {"steiner_points", steiner_points(result)},
          {"edges", result.document.edges.size()},
          {"weight", result.weight},
          {"lightness", result.lightness},
          {"stretch", result.stretch},
          {"stretch_is", result.is_stretch_measured   ? "exact"
                         : std::isinf(result.stretch) ? "unknown"
                                                      : "bound"},
          {"checked", result.is_checked},
          {"worst_pair", result.worst_pair ? Json(*result.worst_pair) : Json()},
          {"seconds", result.seconds}};
}

} // namespace

std::string rounded(double x, int digits)
{
  std::ostringstream text;
  text << std::setprecision(digits) << x;
  return text.str();
}

void print_text(std::ostream& out, const Summary& summary)
{
  const auto line = [&](const char* name, const auto& value) {
    out << std::left << std::setw(16) << name << value << '\n';
  };
  const Result& result = summary.results.front();
  line("input", printable(summary.input));
  line("read as", listed(summary.notes));
  if (const auto& network = summary.existing) {
    line("existing", printable(network->name) + ", in " + std::to_string(summary.existing_pieces) +
                         (summary.existing_pieces == 1 ? " piece" : " pieces"));
    line("read as", listed(network->notes));
  }
  for (const auto& [name, file] :
       {std::pair("pairs", summary.pairs), std::pair("obstacles", summary.obstacles),
        std::pair("border", summary.border)}) {
    if (file) {
      line(name, printable(file->name));
      line("read as", listed(file->notes));
    }
  }
  if (const auto& moves = summary.moves)
    line("moved",
         counted(moves->count, "terminal") + ", the farthest by " + rounded(moves->farthest, 6));
  line("required", requirement_in_words(result.document));
  if (const std::vector<std::size_t> idle = terminals_in_no_pair(result.document); !idle.empty())
    line("left out", counted(idle.size(), "terminal") + " in no required pair, which " +
                         (idle.size() == 1 ? "gets" : "get") +
                         " no edge: " + names_of(idle, result.document));
  line("method", result.method + ", epsilon " + shortest(result.document.epsilon) + ", dimension " +
                     std::to_string(result.document.dimension));
  line("points", result.document.terminals);
  line("Steiner points", steiner_points(result));
  line("edges", result.document.edges.size());
  line("weight", rounded(result.weight, 9));
  if (result.added_length)
    line("added length", rounded(*result.added_length, 9));
  line("lightness", rounded(result.lightness, 6));
  line("stretch", stretch_text(result));
  line("check", result.is_checked ? "passed" : "skipped");
  line("time", rounded(result.seconds, 3) + " s");
  for (const std::filesystem::path& output : summary.outputs)
    line("wrote", printable(output.string()));
  if (summary.results.size() > 1)
    print_table(out, summary.results);
  for (const std::string& omission : summary.omissions)
    out << omission << '\n';
}

void print_json(std::ostream& out, const Summary& summary)
{
  Json json{{"input", summary.input}, {"read_as", summary.notes}};
  json.update(json_of(summary.results.front()));
  if (const auto& network = summary.existing)
    json.update({{"existing", network->name},
                 {"existing_read_as", network->notes},
                 {"existing_pieces", summary.existing_pieces},
                 {"added_length", summary.results.front().added_length.value_or(0)}});
  if (const auto& pairs = summary.pairs)
    json.update(
        {{"pairs", pairs->name},
         {"pairs_read_as", pairs->notes},
         {"terminals_in_no_pair", terminals_in_no_pair(summary.results.front().document).size()}});
  if (summary.obstacles || summary.border)
    json["obstacles"] = summary.results.front().document.obstacles.size();
  if (summary.obstacles)
    json["obstacles_read_as"] = summary.obstacles->notes;
  if (const auto& border = summary.border)
    json.update({{"border", border->name}, {"border_read_as", border->notes}});
  if (const auto& moves = summary.moves)
    json.update({{"moved", moves->count}, {"farthest_move", moves->farthest}});
  json["outputs"] = Json::array();
  for (const std::filesystem::path& output : summary.outputs)
    json["outputs"].push_back(output.string());
  for (std::size_t i = 1; i < summary.results.size(); ++i)
    json["compared_with"].push_back(json_of(summary.results[i]));
  if (!summary.omissions.empty())
    json["not_compared"] = summary.omissions;
  out << json.dump(2, ' ', false, Json::error_handler_t::replace) << '\n';
}

void print_verdict(std::ostream& out, const IO::Document& graph, const Faults& faults, bool as_json)
{
  const auto& [failing_pair, blocked_edge] = faults;
  const auto terminal = [&](std::size_t v) {
    return std::to_string(v) + " (" + IO::internal::joined(graph.point(v), graph.point(v + 1)) +
           ")";
  };
  if (as_json)
    out << Json{{"holds", !faults.any()},
                {"epsilon", graph.epsilon},
                {"slack", graph.slack},
                {"required_pairs", required_pairs(graph)},
                {"points", graph.terminals},
                {"failing_pair", failing_pair ? Json(*failing_pair) : Json()},
                {"blocked_edge", blocked_edge ? Json(*blocked_edge) : Json()}}
               .dump(2)
        << '\n';
  else if (blocked_edge)
    out << "fails: the new edge from " << terminal(blocked_edge->first) << " to "
        << terminal(blocked_edge->second) << " enters an obstacle or leaves the border\n";
  else if (failing_pair)
    out << "fails: terminals " << terminal(failing_pair->first) << " and "
        << terminal(failing_pair->second) << " have no route " << bound_in_words(graph) << '\n';
  else
    out << "holds: " << requirement_in_words(graph) << '\n';
}

} // namespace demo
