#include "ui/timetable/grid_painter.h"

#include "ui/style/colours.h"
#include "ui/timetable/grid_marks.h"

#include <QPainter>
#include <QRegularExpression>
#include <QStyle>

namespace orario::ui {

namespace {

/// The periods' names if they fit. Otherwise "8", "9"... from names such as "8:15", or failing that 1, 2, 3...
QStringList periodHeadings(const QStringList& names, const QFontMetrics& metrics, int width) {
    if (std::ranges::all_of(names, [&](const QString& name) { return metrics.horizontalAdvance(name) <= width; }))
        return names;
    static const QRegularExpression hourOfTime(R"(^\d\d?(?=[:.h]))");
    QStringList hours;
    QStringList positions;
    for (const QString& name : names) {
        hours.append(hourOfTime.match(name).captured());
        positions.append(QString::number(positions.size() + 1));
    }
    return hours.removeDuplicates() == 0 && !hours.contains(QString()) ? hours : positions;
}

} // namespace

GridPainter::GridPainter(QPainter& painter, const GridContent& content, const GridGeometry& geometry, QPalette palette,
                         const QRect& visible)
    : painter_(&painter),
      content_(&content),
      geometry_(&geometry),
      palette_(std::move(palette)),
      visible_(visible),
      first_(geometry.cellNear(visible.topLeft())),
      last_(geometry.cellNear(visible.bottomRight())) {
    if (first_.column > last_.column)
        std::swap(first_.column, last_.column);
}

QColor GridPainter::lineColour(bool strong) const {
    return blend(palette_.base().color(), palette_.text().color(), strong ? 0.45 : 0.09);
}

void GridPainter::paint(const GridOverlay& overlay, std::optional<GridCell> cursor) {
    const QPoint origin = geometry_->origin(visible_);
    const int namesLeft = geometry_->namesRect(visible_).left();
    painter_->setTransform(QTransform::fromTranslate(origin.x(), origin.y()));
    for (int row = first_.row; row <= last_.row; ++row)
        paintBackground(row);
    paintLines();
    for (int row = first_.row; row <= last_.row; ++row)
        paintLessons(row, overlay);
    for (int row = first_.row; row <= last_.row && !overlay.origins.empty(); ++row)
        paintOrigins(row, overlay);
    for (const int row : overlay.hintRows)
        paintHints(row, overlay);
    if (cursor)
        drawFrame(*painter_, geometry_->cellRect(*cursor).adjusted(-1, -1, 1, 1), palette_.text().color(), 2);
    painter_->setTransform(QTransform::fromTranslate(namesLeft, origin.y()));
    paintNames();
    painter_->setTransform(QTransform::fromTranslate(origin.x(), 0));
    paintTimes();
    painter_->resetTransform();
    painter_->fillRect(QRect({namesLeft, 0}, geometry_->headers()), palette_.window());
}

void GridPainter::paintBackground(int row) {
    const GridRow& data = content_->row(row);
    for (int column = first_.column; column <= last_.column; ++column) {
        if (content_->holds(content_->breaks, data, column))
            drawBreak(*painter_, geometry_->cellRect({row, column}), palette_);
        else if (content_->holds(data.unavailable, data, column))
            drawUnavailable(*painter_, geometry_->cellRect({row, column}), palette_);
    }
}

void GridPainter::paintLines() {
    const QSize body = geometry_->body();
    painter_->setPen(lineColour(false));
    for (int row = first_.row; row <= last_.row; ++row) {
        const int bottom = geometry_->cellRect({row, 0}).bottom() + 1;
        painter_->drawLine(0, bottom, body.width(), bottom);
    }
    for (int column = first_.column; column <= last_.column + 1; ++column) {
        painter_->setPen(lineColour(column % content_->periodCount() == 0));
        const int edge = geometry_->cellRect({0, column}, 0).left();
        painter_->drawLine(edge, 0, edge, body.height());
    }
}

void GridPainter::paintLessons(int row, const GridOverlay& overlay) {
    const GridRow& data = content_->row(row);
    for (const int day : data.daysOff)
        drawDayOff(*painter_, geometry_->cellRect({row, day * content_->periodCount()}, content_->periodCount()),
                   palette_);
    for (const GridBlock& block : data.blocks) {
        if (block.column > last_.column || block.column + block.length <= first_.column)
            continue;
        const bool faded =
            !overlay.highlighted.empty() && !std::ranges::binary_search(overlay.highlighted, block.lesson);
        const double opacity = overlay.held && block.lesson != overlay.held ? 0.6 : 1;
        painter_->setOpacity(faded ? 0.25 : opacity);
        drawBlock(*painter_, geometry_->blockRect(row, block), block, palette_);
        if (std::ranges::binary_search(overlay.selected, block.lesson))
            drawFrame(*painter_, geometry_->blockRect(row, block), accentColour(palette_), block.breaksAMust ? 1 : 2);
    }
    painter_->setOpacity(1);
}

void GridPainter::paintOrigins(int row, const GridOverlay& overlay) {
    // More arrows would hide the lessons. The user can still see each one by selecting its change in the list.
    if (constexpr std::size_t mostArrows = 40; overlay.origins.size() > mostArrows)
        return;

    for (const GridBlock& block : content_->row(row).blocks) {
        const auto origin = overlay.origins.find(block.lesson);
        if (origin == overlay.origins.end())
            continue;
        const GridCell from{content_->isOneWeek ? origin->second / content_->periodCount() : row,
                            origin->second % content_->columnCount()};
        drawOrigin(*painter_, geometry_->cellRect(from, block.length), geometry_->blockRect(row, block), palette_);
    }
}

void GridPainter::paintHints(int row, const GridOverlay& overlay) {
    const int firstSlot = content_->row(row).firstSlot;
    for (int column = first_.column; column <= last_.column; ++column) {
        const int slot = firstSlot + column;
        drawHint(*painter_, geometry_->cellRect({row, column}), overlay.hints.at(static_cast<std::size_t>(slot)),
                 palette_);
    }
    if (const int column = overlay.target.value_or(-1) - firstSlot; column >= 0 && column < content_->columnCount())
        drawFrame(*painter_, geometry_->cellRect({row, column}, overlay.heldLength), palette_.text().color(), 3);
}

void GridPainter::paintNames() {
    constexpr int margin = 6;
    const int width = geometry_->headers().width();
    for (int row = first_.row; row <= last_.row; ++row) {
        const GridRow& data = content_->row(row);
        const QRect cell = geometry_->cellRect({row, 0});
        painter_->fillRect(0, cell.top(), width, cell.height() + 1, palette_.window());
        painter_->setPen(lineColour(false));
        painter_->drawLine(0, cell.top(), width - 1, cell.top());
        painter_->setPen(palette_.windowText().color());
        const auto part = [&](int from, int to) {
            return QStyle::visualRect(geometry_->direction(), {0, 0, width, 1},
                                      {from, cell.top(), to - from, cell.height()});
        };
        drawFitted(*painter_, part(margin, geometry_->nameWidth()), data.name, Qt::AlignLeading);
        painter_->setPen(mutedText(palette_));
        drawFitted(*painter_, part(geometry_->nameWidth() + margin, width - margin), data.detail, Qt::AlignLeading);
    }
}

void GridPainter::paintTimes() {
    const int half = geometry_->headers().height() / 2;
    const int width = geometry_->columnWidth();
    const int periods = content_->periodCount();
    painter_->fillRect(visible_.left(), 0, visible_.width(), 2 * half, palette_.window());
    painter_->setPen(mutedText(palette_));
    const QStringList headings = periodHeadings(content_->periods, painter_->fontMetrics(), width - 2);
    for (int column = first_.column; column <= last_.column; ++column)
        drawFitted(*painter_, {geometry_->cellRect({0, column}).left() + 1, half, width - 2, half},
                   headings[column % periods]);

    QFont bold = painter_->font();
    bold.setBold(true);
    painter_->setFont(bold);
    for (int day = first_.column / periods; day <= last_.column / periods; ++day) {
        const QRect area(geometry_->cellRect({0, day * periods}, periods).left(), 0, periods * width, half);
        painter_->setPen(palette_.windowText().color());
        drawFitted(*painter_, area & QRect(visible_.left(), 0, visible_.width(), half), content_->days[day]);
        painter_->setPen(lineColour(true));
        painter_->drawLine(area.left(), 0, area.left(), 2 * half);
        painter_->drawLine(area.right() + 1, 0, area.right() + 1, 2 * half);
    }
}

} // namespace orario::ui
