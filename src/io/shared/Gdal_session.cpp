#ifdef STEINER_SPANNERS_HAS_GDAL

#include <io/shared/Gdal_session.h>

#include <CGAL/Steiner_spanners/IO/text.h>

#include <cpl_conv.h>
#include <gdal.h>

#include <algorithm>
#include <mutex>

namespace CGAL::Steiner_spanners::IO::internal {
namespace {

constexpr const char* loads_extensions = "SPATIALITE_LOAD";

void CPL_STDCALL keep_message(CPLErr level, CPLErrorNum, const char* text)
{
  constexpr std::size_t most_warnings = 5;
  auto& session = *static_cast<Gdal_session*>(CPLGetErrorHandlerUserData());
  const std::string message = printable(text);
  if (level >= CE_Failure && session.failure.empty())
    session.failure = message;
  if (level == CE_Warning && session.warnings.size() < most_warnings &&
      std::count(session.warnings.begin(), session.warnings.end(), message) == 0)
    session.warnings.push_back(message);
}

} // namespace

Gdal_session::Gdal_session()
{
  static std::once_flag registered;
  CPLPushErrorHandlerEx(keep_message, this);
  std::call_once(registered, GDALAllRegister);
  failure.clear(); // a plugin that does not load is not the file's fault
  warnings.clear();
  if (const char* setting = CPLGetThreadLocalConfigOption(loads_extensions, nullptr))
    m_setting = setting;
  CPLSetThreadLocalConfigOption(loads_extensions, "NO");
}

Gdal_session::~Gdal_session()
{
  CPLSetThreadLocalConfigOption(loads_extensions, m_setting ? m_setting->c_str() : nullptr);
  CPLPopErrorHandler();
}

} // namespace CGAL::Steiner_spanners::IO::internal

#endif
