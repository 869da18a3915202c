#pragma once

#include "core/io/format.h"

namespace orario::sheets {

/// The courses as a workbook that can be corrected and imported again.
Written writeLoads(const School& school);

/// An empty workbook with the same headers, and a sheet that says how to fill it in.
Written writeTemplate();

} // namespace orario::sheets
