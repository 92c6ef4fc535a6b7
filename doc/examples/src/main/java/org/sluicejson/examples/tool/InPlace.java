package org.sluicejson.examples.tool;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/** Replaces a file so that it is, at every moment, either all old or all new. */
final class InPlace {
  private InPlace() {}

  /** Returns the file that a path leads to, through any links. */
  static Path target(Path path) throws IOException {
    Path target = path.toRealPath();
    if (!Files.isRegularFile(target)) {
      throw new IOException("--in-place needs a regular file");
    }
    return target;
  }

  static void replace(Path target, byte[] content) throws IOException {
    Path draft = draftBeside(target);
    draft.toFile().deleteOnExit(); // in case of Ctrl-C
    try {
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
          channel.write(rest);
        }
        channel.force(true);
      }
      copyPermissions(target, draft);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Only its owner can read the draft until it is whole. */
  private static Path draftBeside(Path target) throws IOException {
    try {
      return Files.createTempFile(target.getParent(), ".json-tool-", ".tmp");
    } catch (AccessDeniedException e) {
      throw new IOException("--in-place needs permission to write in the file's folder", e);
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    AclFileAttributeView acl = Files.getFileAttributeView(from, AclFileAttributeView.class);
    if (acl != null) {
      Files.getFileAttributeView(to, AclFileAttributeView.class).setAcl(acl.getAcl());
    }
    PosixFileAttributeView posix = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (posix != null) {
      PosixFileAttributes wanted = Files.readAttributes(from, PosixFileAttributes.class);
      copyOwners(wanted, posix);
      posix.setPermissions(wanted.permissions());
    }
  }

  /** With another owner or group, the same permissions would let other people in. */
  private static void copyOwners(PosixFileAttributes wanted, PosixFileAttributeView draft)
      throws IOException {
    PosixFileAttributes actual = draft.readAttributes();
    try {
      if (!actual.group().equals(wanted.group())) {
        draft.setGroup(wanted.group());
      }
      if (!actual.owner().equals(wanted.owner())) {
        draft.setOwner(wanted.owner());
      }
    } catch (FileSystemException e) {
      throw new IOException("--in-place cannot keep the file's owner and group", e);
    }
  }
}
