#include "core/print/pagination.h"

#include "core/model/lists.h"

#include <numeric>

namespace orario::print {
namespace {

using publishing::Box;
using publishing::Entry;
using publishing::Table;

double sumOf(const Tracks& tracks) {
    return std::accumulate(tracks.begin(), tracks.end(), 0.0,
                           [](double sum, auto track) { return sum + track.second; });
}

/// In order of preference.
std::vector<TextStyle> stylesFor(Table::Shape shape) {
    using enum Density;
    if (shape == Table::Shape::Chart)
        return {{7, DetailsCut}, {6.4, DetailsCut}};
    if (shape == Table::Shape::List)
        return {{9.5, DetailsJoined}};
    return {{12, LineEach},     {10, LineEach},     {10, DetailsJoined}, {9, DetailsJoined},
            {8, DetailsJoined}, {7, DetailsJoined}, {7, AllJoined},      {6, AllJoined}};
}

class Paginator {
public:
    Paginator(const Table& table, QSizeF space, const TypeSetter& setter)
        : table_(&table), space_(space), setter_(&setter), style_(stylesFor(table.shape).front()) {
        divideColumns();
    }

    std::vector<TablePart> parts() {
        std::vector<Tracks> pagesDown;
        TextStyle chosen;
        for (const TextStyle style : stylesFor(table_->shape)) {
            style_ = style;
            if (std::vector<Tracks> tried = divideRows(rowHeights());
                pagesDown.empty() || tried.size() < pagesDown.size()) {
                pagesDown = std::move(tried);
                chosen = style;
            }
            if (pagesDown.size() == 1)
                break;
        }
        std::vector<TablePart> parts;
        for (Tracks& rows : pagesDown) {
            if (table_->shape != Table::Shape::List)
                stretch(rows, table_->shape == Table::Shape::Week ? 90 : 28);
            for (int first = 1; first < table_->columns; first += columnsAPage_) {
                Tracks columns{{0, firstWidth_}};
                for (int column = first; column < std::min(table_->columns, first + columnsAPage_); ++column)
                    columns[column] = columnWidth_;
                parts.push_back({rows, columns, chosen});
            }
        }
        shareOutBoxes(parts, pagesDown);
        return parts;
    }

private:
    /// So that painting a page does not take a pass over the whole table.
    void shareOutBoxes(std::vector<TablePart>& parts, const std::vector<Tracks>& pagesDown) const {
        const int across = countOf(parts) / countOf(pagesDown);
        std::map<int, int> pageOfRow;
        for (int down = 0; down < countOf(pagesDown); ++down)
            for (const auto& [row, height] : pagesDown[static_cast<std::size_t>(down)])
                pageOfRow[row] = down;
        for (std::size_t position = 0; position < table_->boxes.size(); ++position) {
            const Box& box = table_->boxes[position];
            // The head rows and the first column are on every page.
            const int top = box.row < table_->headRows ? 0 : pageOfRow.at(box.row);
            const int bottom = pageOfRow.at(box.row + box.rows - 1);
            const int first = box.column == 0 ? 0 : (box.column - 1) / columnsAPage_;
            const int last = box.column == 0 ? across - 1 : (box.column + box.columns - 2) / columnsAPage_;
            for (int down = top; down <= bottom; ++down)
                for (int page = (down * across) + first; page <= (down * across) + last; ++page)
                    parts[static_cast<std::size_t>(page)].boxes.push_back(position);
        }
    }

    /// Wide enough for nine titles in ten to take about two lines, with no word broken.
    [[nodiscard]] double narrowestChartColumn() const {
        std::vector<double> words{0};
        for (const Box& box : table_->boxes)
            for (const Entry& entry : box.entries)
                if (box.role == Box::Role::Body)
                    words.push_back(std::max(setter_->widestWord(entry.title, style_.size),
                                             setter_->lineWidth(entry.title, style_.size) / 2) /
                                    box.columns);
        std::ranges::sort(words);
        return std::clamp(words[words.size() * 9 / 10] + (2 * cellPadding), 20.0, 72.0);
    }

    void divideColumns() {
        double widest = 0;
        for (const Box& box : table_->boxes)
            for (const Entry& entry : box.entries)
                if (box.column == 0)
                    widest =
                        std::max(widest, setter_->lineWidth(entry.title, styleOf(box, table_->shape, style_).size));
        const bool isList = table_->shape == Table::Shape::List;
        firstWidth_ = isList ? space_.width() / table_->columns : std::clamp(widest + (4 * cellPadding), 62.0, 100.0);

        const double rest = space_.width() - firstWidth_;
        const auto fitting =
            static_cast<int>(rest / (table_->shape == Table::Shape::Chart ? narrowestChartColumn() : 84));
        // Whole days where they fit, and about as many on each page.
        const int unit = fitting >= table_->run ? table_->run : 1;
        const auto roundedUp = [](int dividend, int divisor) { return (dividend + divisor - 1) / divisor; };
        const int units = (table_->columns - 1) / unit;
        columnsAPage_ = unit * roundedUp(units, roundedUp(units, fitting / unit));
        columnWidth_ = rest / columnsAPage_;
    }

    [[nodiscard]] std::vector<double> rowHeights() const {
        std::vector<double> heights(static_cast<std::size_t>(table_->rows), style_.size * 2);
        // Single rows first, since they may already make room for the boxes that span them.
        for (const bool spanning : {false, true}) {
            for (const Box& box : table_->boxes) {
                if ((box.rows > 1) != spanning)
                    continue;
                const auto first = heights.begin() + box.row;
                const double lacking = heightOf(box) - std::accumulate(first, first + box.rows, 0.0);
                std::for_each(first, first + box.rows,
                              [&](double& height) { height += std::max(0.0, lacking / box.rows); });
            }
        }
        return heights;
    }

    [[nodiscard]] double heightOf(const Box& box) const {
        const double width = box.column == 0 ? firstWidth_ : columnWidth_ * std::min(box.columns, columnsAPage_);
        double height = 0;
        for (const Entry& entry : box.entries)
            height += setter_->height(entry, width - (2 * cellPadding), styleOf(box, table_->shape, style_)) +
                      (2 * cellPadding);
        return height + (table_->shape == Table::Shape::List ? style_.size / 2 : 0);
    }

    [[nodiscard]] std::vector<Tracks> divideRows(const std::vector<double>& heights) const {
        Tracks head;
        for (int row = 0; row < table_->headRows; ++row)
            head[row] = std::min(heights[static_cast<std::size_t>(row)], space_.height() / 5);
        std::vector<Tracks> pages{head};
        for (int row = table_->headRows; row < table_->rows; ++row) {
            const double height = std::min(heights[static_cast<std::size_t>(row)], space_.height() - sumOf(head));
            if (sumOf(pages.back()) + height > space_.height() + 0.01)
                pages.push_back(head);
            pages.back()[row] = height;
        }
        return pages;
    }

    /// Gives the spare height to the lowest rows first, so that they come out as even as they can.
    void stretch(Tracks& rows, double tallest) const {
        const auto raisedTo = [&](double least) {
            Tracks raised = rows;
            for (auto& [row, height] : raised)
                height = row < table_->headRows ? height : std::max(height, least);
            return raised;
        };
        while (tallest > 0 && sumOf(raisedTo(tallest)) > space_.height())
            tallest -= 0.25;
        rows = raisedTo(tallest);
    }

    const Table* table_;
    QSizeF space_;
    const TypeSetter* setter_;
    TextStyle style_;
    double firstWidth_ = 0;
    double columnWidth_ = 0;
    int columnsAPage_ = 1;
};

} // namespace

TextStyle styleOf(const Box& box, Table::Shape shape, TextStyle style) {
    if (box.role == Box::Role::Heading)
        return {std::min(shape == Table::Shape::Week ? style.size + 1 : style.size, 10.0), Density::LineEach};
    if (shape == Table::Shape::Week && box.entries.size() > 1 && style.density == Density::LineEach)
        style.density = Density::DetailsJoined;
    return style;
}

std::vector<TablePart> paginate(const Table& table, QSizeF space, const TypeSetter& setter) {
    return Paginator(table, space, setter).parts();
}

} // namespace orario::print
