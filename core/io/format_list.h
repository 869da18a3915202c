#pragma once

#include "core/io/format.h"

namespace orario {

/// Each is defined beside its reader or writer. This is the order of the menus, and Orario's own format comes first.
#define ORARIO_FORMATS(ADD)                                                                                            \
    ADD(nativeFormat)                                                                                                  \
    ADD(fetFormat)                                                                                                     \
    ADD(timFormat)                                                                                                     \
    ADD(slnFormat)                                                                                                     \
    ADD(xlsxSheetFormat)                                                                                               \
    ADD(odsSheetFormat)                                                                                                \
    ADD(xlsSheetFormat)                                                                                                \
    ADD(csvSheetFormat)                                                                                                \
    ADD(pdfFormat)                                                                                                     \
    ADD(workbookFormat)                                                                                                \
    ADD(loadsFormat)                                                                                                   \
    ADD(lessonListFormat)                                                                                              \
    ADD(webPageFormat)                                                                                                 \
    ADD(calendarFormat)

#define ORARIO_DECLARE_FORMAT(function) Format function();
ORARIO_FORMATS(ORARIO_DECLARE_FORMAT)

} // namespace orario
