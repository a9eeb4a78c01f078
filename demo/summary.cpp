// The summary as text.

#include "summary.h"

#include "requirement.h"

#include <CGAL/Steiner_spanners/budget.h>
#include <algorithm>
#include <cmath>
#include <iomanip>
#include <ostream>
#include <sstream>

namespace demo {

namespace {

using IO::printable;
using IO::shortest;

std::string names_of_pair(const std::pair<std::size_t, std::size_t>& pair,
                          const IO::Document& document)
{
  return name_of(pair.first, document) + " and " + name_of(pair.second, document);
}

std::string stretch_text(const Result& result)
{
  const bool has_slack = result.document.slack > 0;
  if (!result.is_stretch_measured)
    return has_slack ? "not measured"
                     : "at most " + rounded(result.stretch, 15) + " (a proven bound, not measured)";
  std::string text = rounded(result.stretch, 7) + " (exact value";
  if (result.worst_pair)
    text += ", for points " + names_of_pair(*result.worst_pair, result.document);
  return text + (has_slack ? "; the slack allows short pairs more than 1 + epsilon)" : ")");
}

/// The answer comes first, and then how the inputs were read.
class Text_summary
{
public:
  Text_summary(std::ostream& out, const Summary& summary)
      : m_out(out), m_summary(summary), m_result(summary.results.front()),
        m_document(m_result.document)
  {}

  void print()
  {
    if (m_summary.strays && m_summary.before)
      print_audit(*m_summary.before, *m_summary.strays);
    else
      print_plan();
    print_loads();
    print_inputs();
    for (const std::filesystem::path& output : m_summary.outputs)
      line("wrote", printable(output.string()));
    if (m_summary.strays && m_summary.before)
      print_worst_pairs(*m_summary.before);
    if (m_summary.budget)
      print_trials(*m_summary.budget);
    if (m_summary.results.size() > 1)
      print_comparison();
    for (const std::string& omission : m_summary.omissions)
      m_out << omission << '\n';
  }

private:
  template <class Value>
  void line(const char* name, const Value& value)
  {
    m_out << std::left << std::setw(16) << name << value << '\n';
  }

  void row(const std::string& first, const std::vector<std::string>& cells,
           const std::string& last = "")
  {
    m_out << std::left << std::setw(18) << first << std::right;
    for (const std::string& cell : cells)
      m_out << ' ' << std::setw(11) << cell;
    m_out << (last.empty() ? "" : "  ") << last << '\n';
  }

  std::string length(double x) const { return length_in_words(x, m_document); }

  void print_audit(const Findings& found, const Strays& strays)
  {
    line("failing pairs", std::to_string(found.failing_pairs) + " of " +
                              std::to_string(required_pairs(m_document)) + " required, of which " +
                              std::to_string(found.unreachable_pairs) + " have no route");
    if (!found.cut_off.empty())
      line("cut off", counted(found.cut_off.size(), "terminal") +
                          " outside the main piece: " + names_of(found.cut_off, m_document));
    if (found.mean_stretch && found.most_stretched) {
      line("mean stretch", rounded(*found.mean_stretch, 6));
      line("worst stretch", rounded(found.most_stretched->stretch, 6) + ", for " +
                                names_of_pair(found.most_stretched->ends, m_document));
    }
    if (strays.count > 0)
      line("off the network",
           counted(strays.count, "terminal") +
               (std::isinf(strays.farthest) ? ""
                                            : ", the farthest by " + length(strays.farthest) +
                                                  "; --snap LENGTH links those within LENGTH"));
    if (m_summary.snapped) {
      print_price();
      line("added length", length(m_result.new_length()));
    }
  }

  void print_price()
  {
    if (!m_result.price)
      return;
    const auto& [plain, areas, lines, tolls] = *m_result.price;
    std::string parts = rounded(plain, 7) + " on plain ground";
    if (!m_document.priced_areas.empty())
      parts += ", " + rounded(areas, 7) + " in priced polygons";
    if (!m_document.priced_lines.empty())
      parts += ", " + rounded(lines, 7) + " along priced lines";
    if (!m_document.toll_lines.empty())
      parts += ", " + rounded(tolls, 7) + " in tolls";
    line("price", rounded(m_result.cost(), 9) + ": " + parts);
  }

  void print_loads()
  {
    const std::vector<std::size_t>& loads = m_document.loads;
    if (!loads.empty())
      line("loads", "up to " + counted(*std::max_element(loads.begin(), loads.end()), "pair") +
                        " on an edge; none on " +
                        counted(static_cast<std::size_t>(std::count(loads.begin(), loads.end(), 0)),
                                "edge"));
  }

  void print_plan()
  {
    print_price();
    line(m_result.added_length ? "added length" : "weight", length(m_result.new_length()));
    if (const auto& budget = m_summary.budget)
      line("budget", (m_result.price ? rounded(budget->cost, 9) : length(budget->cost)) +
                         " buys epsilon " + shortest(m_document.epsilon) +
                         (m_document.epsilon == CGAL::Steiner_spanners::Budget_search::least_epsilon
                              ? ", the least that is tried"
                              : ""));
    line("stretch", stretch_text(m_result));
    if (m_result.mean_stretch)
      line("mean stretch", rounded(*m_result.mean_stretch, 6));
    if (const auto& before = m_summary.before)
      line("before", (before->mean_stretch && before->most_stretched
                          ? "stretch " + rounded(before->most_stretched->stretch, 6) + ", mean " +
                                rounded(*before->mean_stretch, 6) + "; "
                          : "") +
                         counted(before->failing_pairs, "pair") + " failing, " +
                         std::to_string(before->unreachable_pairs) + " with no route");
    line("check", m_result.is_checked ? "passed" : "skipped");
    line("method", m_result.method + ", epsilon " + shortest(m_document.epsilon) + ", dimension " +
                       std::to_string(m_document.dimension));
    line("points", m_document.terminals);
    line("Steiner points", m_result.new_steiner_points());
    if (m_result.added_length) {
      line("old vertices", m_result.steiner_points() - m_result.new_steiner_points());
      line("weight", length(m_result.weight));
    }
    line("edges", m_document.edges.size());
    line("lightness", rounded(m_result.lightness, 6));
    line("time", rounded(m_result.seconds, 3) + " s");
  }

  void print_file(const char* role, const std::optional<Summary::File>& file,
                  const std::string& more = "")
  {
    if (!file)
      return;
    std::string notes;
    for (const std::string& note : file->notes)
      notes += (notes.empty() ? "" : "; ") + note;
    line(role, printable(file->name) + more);
    line("read as", notes);
  }

  void print_inputs()
  {
    line("required", requirement_in_words(m_document));
    if (const std::vector<std::size_t> idle = terminals_in_no_pair(m_document); !idle.empty())
      line("left out", counted(idle.size(), "terminal") + " in no required pair, which " +
                           (idle.size() == 1 ? "gets" : "get") +
                           " no edge: " + names_of(idle, m_document));
    if (const auto& moves = m_summary.moves)
      line("moved",
           counted(moves->count, "terminal") + ", the farthest by " + length(moves->farthest));
    if (const auto& snapped = m_summary.snapped)
      line("snapped", counted(*snapped, "place") + " joined to the nearest line");
    print_file("input", Summary::File{m_summary.input, m_summary.notes});
    print_file("existing", m_summary.existing,
               ", in " + counted(m_summary.existing_pieces, "piece"));
    print_file("pairs", m_summary.pairs);
    print_file("obstacles", m_summary.obstacles);
    print_file("border", m_summary.border);
    for (const auto& [flag, file] : m_summary.prices)
      print_file(flag.c_str(), file);
  }

  void print_worst_pairs(const Findings& found)
  {
    if (found.worst_pairs.empty())
      return;
    m_out << '\n';
    row("stretch", {"route", "distance"}, "pair");
    for (const auto& [ends, route, distance, stretch] : found.worst_pairs)
      row(rounded(stretch, 6), {rounded(route, 6), rounded(distance, 6)},
          names_of_pair(ends, m_document));
  }

  void print_trials(const Budget& budget)
  {
    std::vector<Budget::Trial> trials = budget.trials;
    std::sort(trials.begin(), trials.end(),
              [](const auto& a, const auto& b) { return a.epsilon > b.epsilon; });
    m_out << '\n';
    row("epsilon tried", {m_result.price ? "price" : "new length"});
    for (const Budget::Trial& trial : trials)
      row(shortest(trial.epsilon), {rounded(trial.cost, 7)},
          trial.cost > budget.cost ? "over the budget" : "");
  }

  /// What is old counts for nobody.
  void print_comparison()
  {
    const bool extends = m_result.added_length.has_value();
    m_out << '\n';
    row("method", {"Steiner", "edges", m_result.price ? "price" : (extends ? "added" : "weight"),
                   "lightness", "stretch", "seconds"});
    for (const Result& result : m_summary.results) {
      const std::vector<bool>& is_new = result.document.is_new_edge;
      const auto old_edges =
          static_cast<std::size_t>(std::count(is_new.begin(), is_new.end(), false));
      row(result.method,
          {std::to_string(result.new_steiner_points()),
           std::to_string(result.document.edges.size() - old_edges), rounded(result.cost(), 6),
           rounded(result.added_length && result.weight > 0
                       ? result.lightness * (result.new_length() / result.weight)
                       : result.lightness,
                   4),
           std::isinf(result.stretch)
               ? "-"
               : (result.is_stretch_measured ? "" : "<= ") + rounded(result.stretch, 6),
           rounded(result.seconds, 3)});
    }
    if (extends)
      m_out << "The first row counts only what is new. The others ignore the network, and build on "
               "empty ground.\n";
  }

  std::ostream& m_out;
  const Summary& m_summary;
  const Result& m_result;
  const IO::Document& m_document;
};

} // namespace

std::string rounded(double x, int digits)
{
  std::ostringstream text;
  text << std::setprecision(digits) << x;
  return text.str();
}

std::string length_in_words(double length, const IO::Document& document)
{
  return rounded(length, 9) + (document.unit.empty() ? "" : " " + printable(document.unit));
}

void print_text(std::ostream& out, const Summary& summary)
{
  Text_summary(out, summary).print();
}

void print_verdict(std::ostream& out, const IO::Document& graph, const Faults& faults)
{
  const auto vertex = [&](std::size_t v) {
    std::string text = std::to_string(v);
    for (std::size_t axis = 0; axis < graph.dimension; ++axis)
      text += (axis == 0 ? " (" : " ") + shortest(graph.point(v)[axis]);
    return text + ")";
  };
  if (const auto& edge = faults.blocked_edge)
    out << "fails: the new edge from " << vertex(edge->first) << " to " << vertex(edge->second)
        << " enters an obstacle or leaves the border\n";
  else if (const auto& pair = faults.failing_pair)
    out << "fails: terminals " << vertex(pair->first) << " and " << vertex(pair->second)
        << " have no route " << bound_in_words(graph) << '\n';
  else
    out << "holds: " << requirement_in_words(graph) << '\n';
}

} // namespace demo
