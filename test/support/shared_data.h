#ifndef STEINER_SPANNERS_TEST_SUPPORT_SHARED_DATA_H
#define STEINER_SPANNERS_TEST_SUPPORT_SHARED_DATA_H

#include <gtest/gtest.h>

#include <filesystem>

namespace test {

/// A fixture for tests on the reference sets, which are not part of the package.
class With_shared_data : public testing::Test
{
protected:
  static std::filesystem::path data(const std::string& name)
  {
    return std::filesystem::path(STEINER_SPANNERS_DATA) / name;
  }

  void SetUp() override
  {
    if (!std::filesystem::is_directory(data("")))
      GTEST_SKIP() << "the reference sets are not at " << data("");
  }
};

} // namespace test

#endif // STEINER_SPANNERS_TEST_SUPPORT_SHARED_DATA_H
