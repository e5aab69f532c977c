!> The deck as a sequence of cards, whatever its line ends.
module deck_files
   use, intrinsic :: iso_fortran_env, only: int64
   use cards, only: card_t
   use text_lines, only: spelled
   implicit none(type, external)
   private
   public :: deck_t

   character(len=*), parameter :: line_feed = achar(10), carriage_return = achar(13), dos_end_of_file = achar(26)
   character(len=*), parameter :: utf8_mark = char(239)//char(187)//char(191)

   type :: deck_t
      character(len=:), allocatable :: failure  !! why the run cannot go on; no card follows it
      integer :: line_number = 0
      character(len=:), allocatable, private :: name, bytes
      integer(int64), private :: position = 1, length = 0
   contains
      procedure :: load, next, require, fail, check, has_only_blanks_left
   end type deck_t

contains

   subroutine load(deck, name)
      class(deck_t), intent(out) :: deck
      character(len=*), intent(in) :: name

      character(len=300) :: reason
      integer :: unit, status

      deck%name = name
      open (newunit=unit, file=name, access='stream', form='unformatted', action='read', status='old', &
         iostat=status, iomsg=reason)
      if (status == 0) then
         inquire (unit=unit, size=deck%length)
         deck%length = max(deck%length, 0_int64)
         allocate (character(len=deck%length) :: deck%bytes, stat=status, errmsg=reason)
         if (status == 0) read (unit, iostat=status, iomsg=reason) deck%bytes
         close (unit)
      end if
      if (status /= 0) then
         deck%failure = 'cannot read the deck '//name//': '//trim(adjustl(reason(index(reason, ':', back=.true.) + 1:)))
      else if (deck%length == 0) then
         deck%failure = 'the deck '//name//' is empty'
      else if (index(deck%bytes(1:min(deck%length, 8_int64)), achar(0)) > 0) then
         deck%failure = 'the deck '//name//' is binary or UTF-16; save it as plain text'
      else
         if (deck%bytes(1:min(deck%length, 3_int64)) == utf8_mark) deck%position = 4
         if (deck%bytes(deck%length:deck%length) == dos_end_of_file) deck%length = deck%length - 1
      end if
   end subroutine load

   !> Reads the next card; false at the end of the deck.
   logical function next(deck, card)
      class(deck_t), intent(inout) :: deck
      type(card_t), intent(out) :: card

      integer(int64) :: last

      next = deck%position <= deck%length .and. .not. allocated(deck%failure)
      if (.not. next) return
      do last = deck%position, deck%length
         if (deck%bytes(last:last) == line_feed .or. deck%bytes(last:last) == carriage_return) exit
      end do
      card%text = deck%bytes(deck%position:last - 1)
      deck%line_number = deck%line_number + 1
      card%line_number = deck%line_number
      deck%position = last + 1
      if (last < deck%length) then
         if (deck%bytes(last:last + 1) == carriage_return//line_feed) deck%position = last + 2
      end if
   end function next

   !> Reads a card that must be there; if it is not, the deck fails.
   logical function require(deck, card, expected)
      class(deck_t), intent(inout) :: deck
      type(card_t), intent(out) :: card
      character(len=*), intent(in) :: expected

      require = deck%next(card)
      if (.not. require) call deck%fail('the deck ends here; expected '//expected)
   end function require

   !> Fails at the card last read.
   subroutine fail(deck, message)
      class(deck_t), intent(inout) :: deck
      character(len=*), intent(in) :: message

      if (.not. allocated(deck%failure)) deck%failure = deck%name//':'//spelled(deck%line_number)//': '//message
   end subroutine fail

   !> Fails if a field of a set-up card was unreadable.
   subroutine check(deck, card, kind)
      class(deck_t), intent(inout) :: deck
      type(card_t), intent(in) :: card
      character(len=*), intent(in) :: kind

      if (allocated(card%fault)) call deck%fail(kind//' card: '//card%fault)
   end subroutine check

   pure logical function has_only_blanks_left(deck)
      class(deck_t), intent(in) :: deck

      has_only_blanks_left = &
         verify(deck%bytes(deck%position:deck%length), ' '//line_feed//carriage_return, kind=int64) == 0
   end function has_only_blanks_left

end module deck_files
