!> A line of fixed columns, filled field by field.
!>
!> Numbers come out as Fortran's I and F descriptors would write them. They are formatted here because the
!> run-time library's formatting takes three quarters of the time of a long deck.
module text_lines
   use, intrinsic :: iso_fortran_env, only: int64
   use arithmetic, only: sp, dp, is_finite
   implicit none(type, external)
   private
   public :: line_t, spelled, spelled_fixed

   integer, parameter :: widest = 160

   type :: line_t
      character(len=widest) :: chars = ''
      integer :: length = 0  !! the last column filled, even if with a blank
      logical :: overflowed = .false.  !! some field holds asterisks
   contains
      procedure, non_overridable :: text, whole, fixed, scientific, pad_to
   end type line_t

contains

   pure subroutine text(line, first, value)
      class(line_t), intent(inout) :: line
      integer, intent(in) :: first
      character(len=*), intent(in) :: value

      line%chars(first:first + len(value) - 1) = value
      call line%pad_to(first + len(value) - 1)
   end subroutine text

   pure subroutine pad_to(line, last)
      class(line_t), intent(inout) :: line
      integer, intent(in) :: last

      line%length = max(line%length, last)
   end subroutine pad_to

   !> Iw in columns `first` to `last`.
   pure subroutine whole(line, first, last, value)
      class(line_t), intent(inout) :: line
      integer, intent(in) :: first, last, value

      call place_digits(line, first, last, abs(int(value, int64)), -1, value < 0)
   end subroutine whole

   !> Fw.d in columns `first` to `last`, for d up to 4. What is no number counts as too wide.
   pure subroutine fixed(line, first, last, decimals, value)
      class(line_t), intent(inout) :: line
      integer, intent(in) :: first, last, decimals
      real(sp), intent(in) :: value

      real(dp), parameter :: power(0:4) = [1.0_dp, 10.0_dp, 100.0_dp, 1000.0_dp, 10000.0_dp]
      real(dp) :: scaled, rest
      integer(int64) :: units

      ! The product is exact in binary64, so a tie is a true tie; it goes to the even digit.
      scaled = abs(real(value, dp))*power(decimals)
      if (.not. scaled < 1.0e15_dp) then
         call overflow(line, first, last)
         return
      end if
      units = int(scaled, int64)
      rest = scaled - real(units, dp)
      if (rest > 0.5_dp .or. (rest >= 0.5_dp .and. btest(units, 0))) units = units + 1
      call place_digits(line, first, last, units, decimals, sign(1.0_sp, value) < 0)
   end subroutine fixed

   !> Ew.d in columns `first` to `last`. Only the regression listing needs it, so speed does not matter.
   pure subroutine scientific(line, first, last, decimals, value)
      class(line_t), intent(inout) :: line
      integer, intent(in) :: first, last, decimals
      real(sp), intent(in) :: value

      if (is_finite(value)) then
         write (line%chars(first:last), '(e'//spelled(last - first + 1)//'.'//spelled(decimals)//')') value
         call line%pad_to(last)
      else
         call overflow(line, first, last)
      end if
   end subroutine scientific

   pure subroutine place_digits(line, first, last, units, decimals, negative)
      type(line_t), intent(inout) :: line
      integer, intent(in) :: first, last
      integer(int64), intent(in) :: units
      integer, intent(in) :: decimals  !! -1 for an integer
      logical, intent(in) :: negative

      character(len=24) :: digits
      integer(int64) :: rest
      integer :: start, i, room

      room = last - first + 1 - merge(1, 0, negative)
      rest = units
      start = len(digits) + 1
      do i = 1, decimals
         call prepend_digit(digits, start, rest)
      end do
      if (decimals >= 0) then
         start = start - 1
         digits(start:start) = '.'
      end if
      ! The zero before the point is dropped only when there is no room for it.
      if (rest > 0 .or. decimals <= 0 .or. len(digits) - start + 1 < room) call prepend_digit(digits, start, rest)
      do while (rest > 0)
         call prepend_digit(digits, start, rest)
      end do
      if (len(digits) - start + 1 > room) then
         call overflow(line, first, last)
         return
      end if
      if (negative) then
         start = start - 1
         digits(start:start) = '-'
      end if
      do i = start, len(digits)
         line%chars(last - len(digits) + i:last - len(digits) + i) = digits(i:i)
      end do
      line%length = max(line%length, last)
   end subroutine place_digits

   pure subroutine prepend_digit(digits, start, rest)
      character(len=*), intent(inout) :: digits
      integer, intent(inout) :: start
      integer(int64), intent(inout) :: rest

      start = start - 1
      digits(start:start) = achar(iachar('0') + int(mod(rest, 10_int64)))
      rest = rest/10
   end subroutine prepend_digit

   pure subroutine overflow(line, first, last)
      type(line_t), intent(inout) :: line
      integer, intent(in) :: first, last

      call line%text(first, repeat('*', last - first + 1))
      line%overflowed = .true.
   end subroutine overflow

   !> An integer for a message, with leading zeros up to `digits`.
   pure function spelled(value, digits) result(words)
      integer, intent(in) :: value
      integer, intent(in), optional :: digits
      character(len=:), allocatable :: words

      type(line_t) :: line

      call line%whole(1, 12, value)
      words = trim(adjustl(line%chars(1:12)))
      if (present(digits) .and. value >= 0) words = repeat('0', max(0, digits - len(words)))//words
   end function spelled

   !> A real number for a message.
   pure function spelled_fixed(value, decimals) result(words)
      real(sp), intent(in) :: value
      integer, intent(in) :: decimals
      character(len=:), allocatable :: words

      type(line_t) :: line

      call line%fixed(1, 18, decimals, value)
      words = trim(adjustl(line%chars(1:18)))
   end function spelled_fixed

end module text_lines
