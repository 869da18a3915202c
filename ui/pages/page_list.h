#pragma once

#include "ui/pages/page_entry.h"

/// The pages of an open school, in the order of their list. Each name is a function in the page's own file.
#define ORARIO_PAGES(ADD)                                                                                              \
    ADD(weekPage)                                                                                                      \
    ADD(teachersPage)                                                                                                  \
    ADD(classesPage)                                                                                                   \
    ADD(roomsPage)                                                                                                     \
    ADD(subjectsPage)                                                                                                  \
    ADD(coursesPage)                                                                                                   \
    ADD(rulesPage)                                                                                                     \
    ADD(timetablePage)                                                                                                 \
    ADD(checkPage)

namespace orario::ui::pages {

#define ORARIO_DECLARE_PAGE(function) PageEntry function(const PageContext& context);
ORARIO_PAGES(ORARIO_DECLARE_PAGE)

} // namespace orario::ui::pages
