package org.juncta.mesh.gmsh.child;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;

/** Has Linux refuse to start programs for this thread and its offspring, by a seccomp filter. */
final class ExecBan {
  private static final int SET_SECCOMP = 22;
  private static final int SET_NO_NEW_PRIVS = 38;
  private static final long MODE_FILTER = 2;
  private static final int LOAD_WORD = 0x20;
  private static final int JUMP_IF_EQUAL = 0x15;
  private static final int RETURN = 0x06;
  private static final int ALLOW = 0x7fff0000;
  private static final int FAIL_WITH_EPERM = 0x00050001;

  private ExecBan() {}

  /** Does nothing where the system cannot do it; the parent has read the script in any case. */
  static void impose() {
    boolean intel = Platform.ARCH.equals("x86-64");
    if (!Platform.isLinux() || !(intel || Platform.ARCH.equals("aarch64"))) {
      return;
    }
    int execve = intel ? 59 : 221;
    int execveat = intel ? 322 : 281;
    long[] filter = {
      instruction(LOAD_WORD, 0, 0),
      instruction(JUMP_IF_EQUAL, 2, execve),
      instruction(JUMP_IF_EQUAL, 1, execveat),
      instruction(RETURN, 0, ALLOW),
      instruction(RETURN, 0, FAIL_WITH_EPERM)
    };
    try (Memory program = new Memory(16 + 8L * filter.length)) {
      program.setLong(0, filter.length);
      program.setPointer(8, program.share(16));
      program.write(16, filter, 0, filter.length);
      prctl(SET_NO_NEW_PRIVS, 1L, 0L, 0L, 0L);
      prctl(SET_SECCOMP, MODE_FILTER, program, 0L, 0L);
    }
  }

  /** A struct sock_filter, little-endian. */
  private static long instruction(int code, int skipIfTrue, long operand) {
    return operand << 32 | (long) skipIfTrue << 16 | code;
  }

  private static void prctl(Object... arguments) {
    NativeLibrary.getProcess().getFunction("prctl").invokeVoid(arguments);
  }
}
