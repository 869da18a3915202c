#pragma once

#include "core/explain/findings.h"

#include <QKeySequence>

#include <functional>

class QWidget;

namespace orario::ui {

class Document;
class Explainer;
class SolveController;
struct PageContext;
struct PageEntry;

/// A page is known by the function that makes it, such as pages::coursesPage.
using PageId = PageEntry (*)(const PageContext&);

/// What the window offers to a page. All of it outlives the page.
struct PageContext {
    Document* document = nullptr;
    SolveController* solver = nullptr;
    Explainer* explainer = nullptr;
    std::function<void(PageId)> goTo;
    /// Goes to the page that has the item, and selects it there.
    std::function<void(const explain::Link&)> follow;
};

/// What the window needs to know of a page.
struct PageEntry {
    QString title;
    QWidget* widget = nullptr;
    /// Whether links to this kind of item lead here, and how the page then selects it. Both may be empty.
    std::function<bool(const explain::Link&)> hasItem;
    std::function<void(const explain::Link&)> reveal;

    /// The page of items of one kind, which `select(id)` brings into view.
    template <class ItemId, class Select>
    static PageEntry of(const QString& title, QWidget* widget, Select select) {
        return {title, widget, [](const explain::Link& link) { return std::holds_alternative<ItemId>(link); },
                [select](const explain::Link& link) { select(std::get<ItemId>(link)); }};
    }
};

/// Ctrl+1 to Ctrl+9 for the first nine pages, and Alt+1 to Alt+9 for the next.
inline QKeySequence shortcutOfPage(int position) {
    constexpr int digits = 9;
    return {(position < digits ? Qt::CTRL : Qt::ALT) | static_cast<Qt::Key>(Qt::Key_1 + (position % digits))};
}

} // namespace orario::ui
