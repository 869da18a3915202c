#include "ui/widgets/tab_order.h"

#include <QDialogButtonBox>
#include <QLayout>
#include <QScrollArea>
#include <QSplitter>

namespace orario::ui {
namespace {

void collectTabStops(QWidget& widget, QWidgetList& stops);

void collectTabStops(const QLayout& layout, QWidgetList& stops) {
    for (int position = 0; position < layout.count(); ++position) {
        QLayoutItem* item = layout.itemAt(position);
        if (item->widget() != nullptr)
            collectTabStops(*item->widget(), stops);
        else if (item->layout() != nullptr)
            collectTabStops(*item->layout(), stops);
    }
}

void collectTabStops(QWidget& widget, QWidgetList& stops) {
    // The box passes the focus to one of its buttons, so Tab would come back to that for ever.
    if (qobject_cast<QDialogButtonBox*>(&widget) != nullptr)
        widget.setFocusProxy(nullptr);
    const bool isStop = (widget.focusPolicy() & Qt::TabFocus) != 0;
    if (isStop)
        stops.append(&widget);
    if (const auto* area = qobject_cast<QScrollArea*>(&widget); area != nullptr && area->widget() != nullptr)
        collectTabStops(*area->widget(), stops);
    else if (isStop)
        return;
    else if (const auto* splitter = qobject_cast<QSplitter*>(&widget))
        for (int side = 0; side < splitter->count(); ++side)
            collectTabStops(*splitter->widget(side), stops);
    else if (widget.layout() != nullptr)
        collectTabStops(*widget.layout(), stops);
}

} // namespace

void orderTabs(QWidget& root) {
    QWidgetList stops;
    collectTabStops(root, stops);
    for (qsizetype stop = 1; stop < stops.size(); ++stop)
        QWidget::setTabOrder(stops[stop - 1], stops[stop]);
}

} // namespace orario::ui
