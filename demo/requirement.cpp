#include "requirement.h"

#include <CGAL/Steiner_spanners/IO/graph.h>
#include <CGAL/Steiner_spanners/IO/text.h>

#include <set>

namespace demo {

std::size_t required_pairs(const IO::Document& document)
{
  return IO::requirement_of(document).number_of_pairs(document.terminals);
}

std::vector<std::size_t> terminals_in_no_pair(const IO::Document& document)
{
  return IO::requirement_of(document).terminals_in_no_pair(document.terminals);
}

std::string bound_in_words(const IO::Document& document)
{
  return "within 1 + " + IO::shortest(document.epsilon) + " times their distance" +
         (document.has_polygons() ? " round the obstacles" : "") +
         (document.slack > 0 ? ", plus " + IO::shortest(document.slack) : "");
}

std::string requirement_in_words(const IO::Document& document)
{
  const auto names = [&](const std::vector<std::size_t>& sources) {
    const std::set<std::size_t> distinct(sources.begin(), sources.end());
    return std::string(distinct.size() == 1
                           ? ""
                           : (document.sources.empty() ? "the nearest of " : "each of ")) +
           names_of({distinct.begin(), distinct.end()}, document);
  };
  CGAL::Steiner_spanners::Requirement of_sources(1);
  for (const std::size_t source : document.sources)
    of_sources.add_source(source);
  // With the nearest sources, the last pairs are those of each terminal and its source.
  for (std::size_t u = 0; !document.marked_sources.empty() && u < document.terminals; ++u)
    of_sources.add_pair(document.pairs[document.pairs.size() - 1 - u].first,
                        document.pairs[document.pairs.size() - 1 - u].second);

  std::string who;
  if (document.has_all_pairs())
    who = "every two of the " + std::to_string(document.terminals) + " terminals";
  else if (!of_sources.has_all_pairs())
    who = "each terminal and " +
          names(document.sources.empty() ? document.marked_sources : document.sources);
  const std::size_t listed =
      required_pairs(document) - (who.empty() ? 0 : of_sources.number_of_pairs(document.terminals));
  if (who.empty() || listed > 0)
    who += (who.empty() ? "the ends of " : ", and the ends of ") + counted(listed, "listed pair");
  return who + " have a route " + bound_in_words(document);
}

std::string label_of(std::size_t terminal, const IO::Document& document)
{
  return terminal < document.labels.size() ? IO::printable(document.labels[terminal]) : "";
}

std::string name_of(std::size_t terminal, const IO::Document& document)
{
  const std::string label = label_of(terminal, document);
  return label.empty() ? std::to_string(terminal) : IO::in_quotes(label);
}

std::string names_of(const std::vector<std::size_t>& terminals, const IO::Document& document)
{
  constexpr std::size_t shown = 10;
  std::string names;
  for (std::size_t i = 0; i < std::min(terminals.size(), shown); ++i)
    names += (i == 0 ? "" : ", ") + name_of(terminals[i], document);
  return names + (terminals.size() > shown ? ", ..." : "");
}

std::string refusal_in_words(const CGAL::Steiner_spanners::Unreachable_terminals& error,
                             const IO::Document& document)
{
  std::string names = names_of(error.first_terminals, document);
  for (const auto& [a, b] : error.first_pairs)
    names += (names.empty() ? "" : ", ") + name_of(a, document) + " and " + name_of(b, document);
  if (error.count > error.first_terminals.size() + error.first_pairs.size())
    names += ", ...";
  if (!error.first_pairs.empty())
    return "no path round the obstacles joins " + counted(error.count, "required pair") + ": " +
           names;
  return counted(error.count, "terminal") + (error.count == 1 ? " lies" : " lie") +
         " inside an obstacle or beyond the border: " + names;
}

std::string counted(std::size_t count, const std::string& noun)
{
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

} // namespace demo
