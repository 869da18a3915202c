#pragma once

#include "core/io/sheets/layout.h"

#include <QWidget>

class QComboBox;
class QGridLayout;
class QSpinBox;
class QToolButton;

namespace orario::ui {

/// Where a sheet's headers are and what its columns hold, for the user to correct.
class LayoutForm : public QWidget {
    Q_OBJECT

public:
    LayoutForm();

    /// The sheet must outlive the form, or the next call.
    void display(const sheets::Sheet& sheet, const sheets::Layout& layout);

Q_SIGNALS:
    void edited(const orario::sheets::Layout& layout);

private:
    void addRole(const sheets::RoleName& named);
    void chooseColumn(sheets::Role role, int column);
    void arrange();

    const sheets::Sheet* sheet_ = nullptr;
    sheets::Layout layout_;
    /// The usual roles, and any other that has had a column or that the user has asked for.
    std::set<sheets::Role> shown_;
    QSpinBox* headerRow_;
    QComboBox* across_;
    QToolButton* more_;
    QGridLayout* grid_;
    std::map<sheets::Role, QComboBox*> choices_;
};

} // namespace orario::ui
