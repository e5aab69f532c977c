!> One card, and its fields by Fortran's rules: blanks in a number are ignored, and an empty field is 0.
module cards
   use arithmetic, only: sp, dp
   use text_lines, only: spelled
   implicit none(type, external)
   private
   public :: card_t, upper_case

   !> A field that is no number reads as 0, and the card remembers the first such field.
   type :: card_t
      character(len=86) :: text = ''
      integer :: line_number = 0
      character(len=:), allocatable :: fault
   contains
      procedure, non_overridable :: whole, decimal, is_blank, lacks_point, reject
   end type card_t

contains

   pure logical function is_blank(card, first, last)
      class(card_t), intent(in) :: card
      integer, intent(in) :: first, last

      integer :: i

      is_blank = .false.
      do i = first, last
         if (iachar(card%text(i:i)) /= iachar(' ')) return
      end do
      is_blank = .true.
   end function is_blank

   !> Whether implied decimals change what the field appears to say.
   pure logical function lacks_point(card, first, last)
      class(card_t), intent(in) :: card
      integer, intent(in) :: first, last

      lacks_point = index(card%text(first:last), '.') == 0 .and. scan(card%text(first:last), '123456789') > 0
   end function lacks_point

   !> Iw, at most nine columns wide.
   integer function whole(card, first, last, name)
      class(card_t), intent(inout) :: card
      integer, intent(in) :: first, last
      character(len=*), intent(in) :: name

      logical :: valid

      call parse_whole(card%text(first:last), whole, valid)
      if (.not. valid) call card%reject(first, last, name, 'a whole number')
   end function whole

   !> Fw.d, at most nine columns wide. Without a point, the last `implied` digits are decimals.
   real(sp) function decimal(card, first, last, implied, name)
      class(card_t), intent(inout) :: card
      integer, intent(in) :: first, last, implied
      character(len=*), intent(in) :: name

      logical :: valid

      call parse_decimal(card%text(first:last), implied, decimal, valid)
      if (.not. valid) call card%reject(first, last, name, 'a number')
   end function decimal

   pure subroutine reject(card, first, last, name, expected)
      class(card_t), intent(inout) :: card
      integer, intent(in) :: first, last
      character(len=*), intent(in) :: name, expected

      character(len=:), allocatable :: columns

      if (allocated(card%fault)) return
      columns = 'column '//spelled(first)
      if (last > first) columns = 'columns '//spelled(first)//'-'//spelled(last)
      card%fault = name//' in '//columns//' is "'//card%text(first:last)//'"; expected '//expected
      if (index(card%text(1:last), achar(9)) > 0) card%fault = card%fault//' (the card has a tab; use blanks)'
   end subroutine reject

   pure subroutine parse_whole(field, value, valid)
      character(len=*), intent(in) :: field
      integer, intent(out) :: value
      logical, intent(out) :: valid

      integer :: i, digits, signs, sense

      value = 0
      digits = 0
      signs = 0
      sense = 1
      valid = .true.
      do i = 1, len(field)
         select case (field(i:i))
          case (' ')
          case ('0':'9')
            value = 10*value + (iachar(field(i:i)) - iachar('0'))
            digits = digits + 1
          case ('+', '-')
            if (digits + signs > 0) valid = .false.
            signs = 1
            if (field(i:i) == '-') sense = -1
          case default
            valid = .false.
         end select
      end do
      if (signs > digits) valid = .false.
      value = merge(sense*value, 0, valid)
   end subroutine parse_whole

   pure subroutine parse_decimal(field, implied, value, valid)
      character(len=*), intent(in) :: field
      integer, intent(in) :: implied
      real(sp), intent(out) :: value
      logical, intent(out) :: valid

      integer :: i, mantissa, decimals, exponent
      real(dp), parameter :: power(0:60) = [(10.0_dp**i, i=0, 60)]
      logical :: started, negative
      real(dp) :: magnitude

      mantissa = 0
      decimals = -1
      exponent = 0
      started = .false.
      negative = .false.
      valid = .true.
      do i = 1, len(field)
         select case (field(i:i))
          case (' ')
            cycle
          case ('0':'9')
            mantissa = 10*mantissa + (iachar(field(i:i)) - iachar('0'))
            if (decimals >= 0) decimals = decimals + 1
          case ('.')
            if (decimals >= 0) valid = .false.
            decimals = 0
          case ('+', '-')
            ! Fortran takes a later sign for an exponent, but on a card it means that two fields ran together.
            if (started) valid = .false.
            negative = field(i:i) == '-'
          case ('E', 'e', 'D', 'd')
            if (valid) call parse_whole(field(i + 1:), exponent, valid)
            if (scan(field(:i - 1), '0123456789') == 0 .or. field(i + 1:) == '') valid = .false.
            exit
          case default
            valid = .false.
         end select
         started = .true.
      end do
      exponent = exponent - merge(decimals, implied, decimals >= 0)
      ! Nine digits divided in binary64 round to the same binary32 as the exact quotient.
      if (exponent < 0) then
         magnitude = real(mantissa, dp)/power(min(-exponent, 60))
      else
         magnitude = real(mantissa, dp)*power(min(exponent, 60))
      end if
      if (magnitude > real(huge(value), dp)) valid = .false.
      value = 0
      if (valid) value = real(merge(-magnitude, magnitude, negative), sp)
   end subroutine parse_decimal

   pure function upper_case(text) result(upper)
      character(len=*), intent(in) :: text
      character(len=len(text)) :: upper

      integer :: i

      upper = text
      do i = 1, len(text)
         if (lge(text(i:i), 'a') .and. lle(text(i:i), 'z')) upper(i:i) = achar(iachar(text(i:i)) - 32)
      end do
   end function upper_case

end module cards
