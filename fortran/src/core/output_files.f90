!> A buffered text file that remembers its first failure, so that a full disk cannot pass for success.
module output_files
   use, intrinsic :: iso_fortran_env, only: int64
   use text_lines, only: line_t
   implicit none(type, external)
   private
   public :: output_file_t

   ! Above the run-time library's own buffer, so that its writes go straight to the system.
   integer, parameter :: buffer_bytes = 262144

   !> Until it is created, it discards what it is given.
   type :: output_file_t
      character(len=:), allocatable :: failure
      character(len=:), allocatable, private :: name, buffer
      integer, private :: unit = 0, used = 0
      integer(int64), private :: written = 0
   contains
      procedure, non_overridable :: create, put, put_line, skip, finish
   end type output_file_t

contains

   subroutine create(file, name)
      class(output_file_t), intent(inout) :: file
      character(len=*), intent(in) :: name

      character(len=300) :: reason
      integer :: status, holder

      file%name = name
      ! The library knows an open file under any of its names. The units below -1 are those that we opened.
      inquire (file=name, number=holder, iostat=status)
      if (status == 0 .and. holder < -1 .and. name /= '/dev/null') then
         call fail(file, 'it is the deck or another output; each file needs its own name')
         return
      end if
      open (newunit=file%unit, file=name, access='stream', form='unformatted', action='write', &
         status='replace', iostat=status, iomsg=reason)
      if (status == 0) then
         allocate (character(len=buffer_bytes) :: file%buffer)
      else
         call fail(file, reason)
      end if
   end subroutine create

   !> Writes a line, trailing blanks included.
   subroutine put(file, text)
      class(output_file_t), intent(inout) :: file
      character(len=*), intent(in) :: text

      if (.not. allocated(file%buffer)) return
      if (file%used + len(text) + 1 > buffer_bytes) call drain(file)
      file%buffer(file%used + 1:file%used + len(text)) = text
      file%used = file%used + len(text) + 1
      file%buffer(file%used:file%used) = new_line('a')
   end subroutine put

   !> Writes a line and clears it for the next.
   subroutine put_line(file, line)
      class(output_file_t), intent(inout) :: file
      type(line_t), intent(inout) :: line

      call file%put(line%chars(1:line%length))
      line = line_t()
   end subroutine put_line

   subroutine skip(file, lines)
      class(output_file_t), intent(inout) :: file
      integer, intent(in) :: lines

      integer :: i

      do i = 1, lines
         call file%put('')
      end do
   end subroutine skip

   subroutine finish(file)
      class(output_file_t), intent(inout) :: file

      character(len=300) :: reason
      integer :: status

      if (.not. allocated(file%buffer)) return
      call drain(file)
      ! The library drops an error that it meets while closing; `endfile` flushes and does report one.
      if (file%written > 0) then
         endfile (file%unit, iostat=status, iomsg=reason)
         if (status /= 0 .and. index(reason, 'Invalid argument') == 0) call fail(file, reason)
      end if
      close (file%unit, iostat=status, iomsg=reason)
      if (status /= 0) call fail(file, reason)
      deallocate (file%buffer)
   end subroutine finish

   subroutine drain(file)
      type(output_file_t), intent(inout) :: file

      character(len=300) :: reason
      integer :: status

      if (file%used > 0 .and. .not. allocated(file%failure)) then
         write (file%unit, iostat=status, iomsg=reason) file%buffer(1:file%used)
         if (status /= 0) call fail(file, reason)
         file%written = file%written + file%used
      end if
      file%used = 0
   end subroutine drain

   subroutine fail(file, reason)
      type(output_file_t), intent(inout) :: file
      character(len=*), intent(in) :: reason

      if (.not. allocated(file%failure)) file%failure = 'cannot write '//file%name//': '//trim(reason)
   end subroutine fail

end module output_files
