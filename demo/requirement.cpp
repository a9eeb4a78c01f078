#include "requirement.h"

#include <io/writing/writers.h>

#include <CGAL/Steiner_spanners/internal/run/Required.h>

namespace demo {

namespace core = CGAL::Steiner_spanners::internal;

namespace {

core::Pair_list list_of(const IO::Document& document)
{
  if (document.has_all_pairs())
    return {};
  return {{document.sources.begin(), document.sources.end()},
          {document.pairs.begin(), document.pairs.end()}};
}

} // namespace

std::size_t required_pairs(const IO::Document& document)
{
  return list_of(document).size(document.terminals);
}

std::vector<std::size_t> terminals_in_no_pair(const IO::Document& document)
{
  const std::vector<bool> is_member =
      list_of(document).members(static_cast<core::Index>(document.terminals));
  std::vector<std::size_t> idle;
  for (std::size_t u = 0; u < document.terminals; ++u)
    if (!is_member[u])
      idle.push_back(u);
  return idle;
}

std::string bound_in_words(const IO::Document& document)
{
  using IO::internal::shortest;
  return "within 1 + " + shortest(document.epsilon) + " times their distance" +
         (document.has_polygons() ? " round the obstacles" : "") +
         (document.slack > 0 ? ", plus " + shortest(document.slack) : "");
}

std::string requirement_in_words(const IO::Document& document)
{
  const core::Pair_list list = list_of(document);
  std::string who;
  if (list.has_all())
    who = "every two of the " + std::to_string(document.terminals) + " terminals";
  if (!list.sources().empty())
    who = "each terminal and " + std::string(list.sources().size() > 1 ? "each of " : "") +
          names_of({list.sources().begin(), list.sources().end()}, document);
  if (!list.has_all() && (who.empty() || !list.pairs().empty()))
    who += (who.empty() ? "the ends of " : ", and the ends of ") +
           counted(list.pairs().size(), "listed pair");
  return who + " have a route " + bound_in_words(document);
}

std::string name_of(std::size_t terminal, const IO::Document& document)
{
  const std::string label = IO::internal::label_of(document, terminal);
  return label.empty() ? std::to_string(terminal) : IO::internal::in_quotes(label);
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
    return "no way round the obstacles joins " + counted(error.count, "required pair") + ": " +
           names;
  return counted(error.count, "terminal") + (error.count == 1 ? " lies" : " lie") +
         " inside an obstacle or beyond the border: " + names;
}

std::string counted(std::size_t count, const std::string& noun)
{
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

} // namespace demo
