#ifndef STEINER_SPANNERS_TEST_SUPPORT_PRICE_ORACLE_H
#define STEINER_SPANNERS_TEST_SUPPORT_PRICE_ORACLE_H

// Prices by brute force. It shares no code with the package.

#include "oracle.h"

#include <vector>

namespace test {

/// All that a `Prices_2` can be made of.
struct Tariff
{
  /// The first ring is the outer one, and encloses the whole plane if it has no points.
  struct Area
  {
    std::vector<Rows> rings;
    double factor;
  };

  struct Line
  {
    Rows points;
    double price;
  };

  std::vector<Area> areas{};
  std::vector<Line> lines{};
  std::vector<Line> tolls{};

  long double price_of(const Row& p, const Row& q) const;
  long double price_of(const Drawing& drawing) const;
};

} // namespace test

#endif // STEINER_SPANNERS_TEST_SUPPORT_PRICE_ORACLE_H
