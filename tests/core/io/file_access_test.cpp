#include "tests/support/helpers.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

#ifdef Q_OS_LINUX
#include <grp.h>
#include <linux/posix_acl.h>
#include <linux/posix_acl_xattr.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

namespace orario::test {
namespace {

class SharedFolder : public testing::Test {
protected:
    static constexpr uid_t author = 60'001;
    static constexpr uid_t colleague = 60'002;
    static constexpr gid_t ownGroup = 60'010;
    static constexpr gid_t staff = 60'011;
    static constexpr auto accessList = "system.posix_acl_access";
    /// Owner, group and permissions.
    using Rights = std::tuple<uid_t, gid_t, mode_t>;

    void SetUp() override {
        writeFile(path, "the old content");
        ASSERT_EQ(chmod(qPrintable(folder.path()), 0777), 0);
    }

    [[nodiscard]] Rights rights() const {
        struct stat status{};
        stat(qPrintable(path), &status);
        return {status.st_uid, status.st_gid, status.st_mode & 07777};
    }

    [[nodiscard]] bool give(uid_t owner, gid_t group, mode_t permissions) const {
        return chown(qPrintable(path), owner, group) == 0 && chmod(qPrintable(path), permissions) == 0;
    }

    void saveAsColleague(const std::vector<gid_t>& groups, const QByteArray& bytes) const {
        const auto save = [&] {
            if (setgroups(groups.size(), groups.data()) != 0 || setgid(ownGroup) != 0 || setuid(colleague) != 0)
                _exit(1);
            writeFile(path, bytes);
            _exit(0);
        };
        EXPECT_EXIT(save(), testing::ExitedWithCode(0), "");
        EXPECT_EQ(readFile(path), bytes);
        EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files), QStringList{"school.orario"});
    }

    QTemporaryDir folder;
    QString path = folder.filePath("school.orario");
};

/// Only the superuser can set up files of several users.
class SharedByUsers : public SharedFolder {
protected:
    void SetUp() override {
        SharedFolder::SetUp();
        if (!give(author, staff, 0660))
            GTEST_SKIP() << "this needs the superuser";
    }
};

TEST_F(SharedFolder, SavingThroughALinkKeepsTheLinkAndThePermissions) {
    const QString link = folder.filePath("link.orario");
    ASSERT_TRUE(QFile::link(path, link));
    for (const mode_t permissions : {0600, 0640, 0666, 0755}) {
        ASSERT_TRUE(give(getuid(), getgid(), permissions));
        writeFile(link, QByteArray::number(permissions));
        EXPECT_TRUE(QFileInfo(link).isSymLink());
        EXPECT_EQ(readFile(path), QByteArray::number(permissions));
        EXPECT_EQ(rights(), Rights(getuid(), getgid(), permissions));
    }
}

TEST_F(SharedFolder, SavingKeepsAnAccessListAndAddsNone) {
    struct List {
        posix_acl_xattr_header header{POSIX_ACL_XATTR_VERSION};
        std::array<posix_acl_xattr_entry, 5> entries{
            {{ACL_USER_OBJ, 6}, {ACL_USER, 6, colleague}, {ACL_GROUP_OBJ, 0}, {ACL_MASK, 6}, {ACL_OTHER, 0}}};
    };
    const List list;
    if (setxattr(qPrintable(path), accessList, &list, sizeof list, 0) != 0)
        GTEST_SKIP() << "this file system has no access lists";
    writeFile(path, "new");
    List kept{.entries = {}};
    EXPECT_EQ(getxattr(qPrintable(path), accessList, &kept, sizeof kept), ssize_t{sizeof kept});
    EXPECT_EQ(kept.entries[1].e_id, colleague);

    ASSERT_EQ(removexattr(qPrintable(path), accessList), 0);
    ASSERT_EQ(setxattr(qPrintable(folder.path()), "system.posix_acl_default", &list, sizeof list, 0), 0);
    writeFile(path, "newer");
    EXPECT_LT(getxattr(qPrintable(path), accessList, &kept, sizeof kept), 0);
}

TEST_F(SharedByUsers, TheSuperuserKeepsOwnerAndGroup) {
    writeFile(path, "new");
    EXPECT_EQ(rights(), Rights(author, staff, 0660));
}

TEST_F(SharedByUsers, AMemberKeepsTheGroupEvenWhereTheFolderHandsOutAnother) {
    saveAsColleague({staff}, "new");
    EXPECT_EQ(rights(), Rights(colleague, staff, 0660));
    ASSERT_EQ(chmod(qPrintable(folder.path()), 02777), 0);
    saveAsColleague({staff}, "newer");
    EXPECT_EQ(rights(), Rights(colleague, staff, 0660));
}

TEST_F(SharedByUsers, AnOwnerOutsideTheGroupKeepsItToo) {
    ASSERT_TRUE(give(colleague, staff, 0660));
    for (const char* bytes : {"short", "longer than the content before it"}) {
        saveAsColleague({}, bytes);
        EXPECT_EQ(rights(), Rights(colleague, staff, 0660));
    }
}

} // namespace
} // namespace orario::test
#endif
