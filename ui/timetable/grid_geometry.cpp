#include "ui/timetable/grid_geometry.h"

#include "core/model/lists.h"

#include <QFontMetrics>
#include <QHash>

namespace orario::ui {
namespace {

constexpr int textPadding = 12;

/// Measuring the same few hundred names anew for every timetable of a run would hold the window up.
int cachedWidth(const QString& text, const QFontMetrics& metrics) {
    constexpr qsizetype mostRemembered = 20'000;
    static QHash<QString, int> widths;
    static std::array<int, 3> font{};
    const std::array current{metrics.height(), metrics.averageCharWidth(), metrics.maxWidth()};
    if (std::exchange(font, current) != current || widths.size() > mostRemembered)
        widths.clear();
    const auto known = widths.constFind(text);
    return known != widths.cend() ? *known : *widths.insert(text, metrics.horizontalAdvance(text));
}

/// The width that three in four of the lessons' labels fit in, so that a few long ones do not stretch all.
int usualWidth(const QHash<QString, int>& uses, const QFontMetrics& metrics) {
    std::vector<int> widths{0};
    for (const auto& [text, count] : uses.asKeyValueRange())
        widths.insert(widths.end(), static_cast<std::size_t>(count), cachedWidth(text, metrics));
    std::ranges::sort(widths);
    return widths[widths.size() * 3 / 4];
}

} // namespace

GridGeometry::GridGeometry(const GridContent& content, const QFontMetrics& metrics, QSize available,
                           Qt::LayoutDirection direction)
    : direction_(direction), columns_(content.columnCount()) {
    const int line = metrics.height();
    QHash<QString, int> labels;
    int detailWidth = 0;
    for (const GridRow& row : content.rows) {
        nameWidth_ = std::max(nameWidth_, cachedWidth(row.name, metrics) + textPadding);
        detailWidth = std::max(detailWidth, cachedWidth(row.detail, metrics));
        for (const GridBlock& block : row.blocks)
            ++labels[block.label];
    }
    nameWidth_ = std::clamp(nameWidth_, line * 3, line * 11);
    detailWidth = std::min(detailWidth, line * 4);
    headers_ = {nameWidth_ + (detailWidth == 0 ? 0 : detailWidth + textPadding), (line + 4) * 2};

    const int needed = std::clamp(usualWidth(labels, metrics) + (textPadding / 2), line * 3 / 2, line * 7 / 2);
    columnWidth_ = std::clamp((available.width() - headers_.width() - 1) / std::max(columns_, 1), needed,
                              line * (content.isOneWeek ? 14 : 8));

    // When there are few rows, they grow taller to fill the window.
    constexpr int mostLanes = 6;
    const int rowHeight = std::clamp((available.height() - headers_.height() - 1) / std::max(countOf(content.rows), 1),
                                     line + 4, content.isOneWeek ? line * 6 : (line * 2) + 8);
    for (const GridRow& row : content.rows)
        rowTops_.push_back(rowTops_.back() + std::max(rowHeight, content.growsForLanes
                                                                     ? std::min(row.lanes, mostLanes) * (line + 1)
                                                                     : 0));
}

int GridGeometry::leftOf(int column, int columns) const {
    return direction_ == Qt::RightToLeft ? columns_ - column - columns : column;
}

QPoint GridGeometry::origin(const QRect& visible) const {
    return QPoint(direction_ == Qt::RightToLeft ? 0 : headers_.width(), headers_.height()) - visible.topLeft();
}

QRect GridGeometry::namesRect(const QRect& visible) const {
    return {direction_ == Qt::RightToLeft ? visible.width() : 0, 0, headers_.width(),
            headers_.height() + visible.height()};
}

QRect GridGeometry::cellRect(GridCell cell, int columns) const {
    const auto row = static_cast<std::size_t>(cell.row);
    return {leftOf(cell.column, columns) * columnWidth_, rowTops_[row], columns * columnWidth_,
            rowTops_[row + 1] - rowTops_[row]};
}

QRect GridGeometry::blockRect(int row, const GridBlock& block) const {
    const QRect whole = cellRect({row, block.column}, block.length);
    const int top = whole.height() * block.lane / block.lanes;
    return {whole.left(), whole.top() + top, whole.width(), (whole.height() * (block.lane + 1) / block.lanes) - top};
}

GridCell GridGeometry::cellNear(QPoint point) const {
    const auto row = static_cast<int>(std::ranges::upper_bound(rowTops_, point.y()) - rowTops_.begin()) - 1;
    return {std::clamp(row, 0, rowCount() - 1), leftOf(std::clamp(point.x() / columnWidth_, 0, columns_ - 1), 1)};
}

} // namespace orario::ui
