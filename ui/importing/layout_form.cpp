#include "ui/importing/layout_form.h"

#include "core/io/sheets/layout_guess.h"
#include "core/model/lists.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tab_order.h"

#include <QComboBox>
#include <QGridLayout>
#include <QMenu>
#include <QSpinBox>
#include <QToolButton>

namespace orario::ui {
namespace {

using sheets::Role;

/// In the order of the list's entries after the first.
constexpr std::array rolesAcross{Role::Class, Role::Subject, Role::Teacher, Role::Day, Role::Period};

QWidget* underLabel(const QString& text, QWidget* field) {
    auto* pair = new QWidget;
    auto* column = new QVBoxLayout(pair);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(fieldLabel(text, field));
    column->addWidget(field);
    return pair;
}

} // namespace

LayoutForm::LayoutForm()
    : shown_{Role::Class, Role::Subject, Role::Teacher, Role::Hours, Role::Room},
      headerRow_(new QSpinBox),
      across_(new QComboBox),
      more_(new QToolButton(this)),
      grid_(new QGridLayout(this)) {
    grid_->setContentsMargins({});
    headerRow_->setObjectName("headerRow");
    headerRow_->setSpecialValueText(tr("none"));
    headerRow_->setKeyboardTracking(false);
    grid_->addWidget(underLabel(tr("&Headers in row"), headerRow_), 0, 0);
    connect(headerRow_, &QSpinBox::valueChanged, this, [this](int number) {
        layout_.headerRow = number - 1;
        Q_EMIT edited(layout_);
    });

    across_->setObjectName("across");
    across_->addItems({tr("not used"), tr("classes"), tr("subjects"), tr("teachers"), tr("days"), tr("periods")});
    grid_->addWidget(underLabel(tr("&Other columns are"), across_), 0, 1);
    connect(across_, &QComboBox::activated, this, [this](int option) {
        Q_EMIT edited(sheets::withColumnsAcross(
            layout_, option == 0 ? std::nullopt : std::optional(rolesAcross.at(static_cast<std::size_t>(option - 1)))));
    });

    more_->setText(tr("More columns"));
    more_->setMenu(new QMenu(more_));
    more_->setPopupMode(QToolButton::InstantPopup);
    for (const sheets::RoleName& named : sheets::roleNames())
        addRole(named);
}

void LayoutForm::addRole(const sheets::RoleName& named) {
    auto* choice = choices_[named.role] = new QComboBox;
    choice->setObjectName(named.key);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    underLabel(named.title, choice)->setParent(this);
    connect(choice, &QComboBox::activated, this,
            [this, role = named.role](int option) { chooseColumn(role, option - 1); });
    more_->menu()->addAction(named.title, this, [this, role = named.role, choice] {
        shown_.insert(role);
        arrange();
        choice->setFocus();
    });
}

void LayoutForm::chooseColumn(Role role, int column) {
    // A column may have two roles for now. Taking it from the other would clear every role that the arrow keys pass.
    layout_.positions.erase(role);
    layout_.toldFromCells.erase(role);
    if (column >= 0) {
        layout_.positions[role] = column;
        layout_.across.erase(role);
        if (layout_.owner == role)
            layout_.owner.reset();
    }
    if (column >= 0 && (role == Role::Availability || role == Role::Subject || role == Role::Class))
        layout_.isAvailability = role == Role::Availability;
    Q_EMIT edited(layout_);
}

void LayoutForm::display(const sheets::Sheet& sheet, const sheets::Layout& layout) {
    sheet_ = &sheet;
    layout_ = layout;
    const QSignalBlocker quiet(headerRow_);
    headerRow_->setMaximum(countOf(sheet.rows));
    headerRow_->setValue(layout.headerRow + 1);
    const auto lastAcross = std::ranges::find_if(rolesAcross.rbegin(), rolesAcross.rend(),
                                                 [&](Role role) { return layout.across.contains(role); });
    across_->setCurrentIndex(static_cast<int>(rolesAcross.rend() - lastAcross));
    for (const auto& [role, column] : layout.positions)
        shown_.insert(role);
    arrange();
}

void LayoutForm::arrange() {
    constexpr int perRow = 8;
    QStringList columns{QString()};
    for (int column = 0; column < sheets::widthOf(sheet_->rows); ++column)
        columns.append(
            (sheets::columnLetters(column) + "  " + sheets::cellAt(*sheet_, layout_.headerRow, column).simplified())
                .trimmed());
    int place = 2;
    for (const auto& [role, choice] : choices_) {
        more_->menu()->actions().at(static_cast<int>(role))->setVisible(!shown_.contains(role));
        choice->parentWidget()->setVisible(shown_.contains(role));
        if (!shown_.contains(role))
            continue;
        columns.first() = layout_.owner == role ? tr("in the title") : tr("none");
        if (layout_.across.contains(role))
            columns.first() = tr("in the headers");
        choice->clear();
        choice->addItems(columns);
        choice->setCurrentIndex(layout_.positions.contains(role) ? layout_.positions.at(role) + 1 : 0);
        grid_->removeWidget(choice->parentWidget());
        grid_->addWidget(choice->parentWidget(), place / perRow, place % perRow);
        grid_->setColumnStretch(place++ % perRow, 1);
    }
    grid_->removeWidget(more_);
    grid_->addWidget(more_, place / perRow, place % perRow, Qt::AlignBottom);
    orderTabs(*window());
}

} // namespace orario::ui
