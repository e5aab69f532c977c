!> The phase cards of one earthquake, and the readings that they supply.
module events
   use arithmetic, only: sp
   use networks, only: network_t
   implicit none(type, external)
   private
   public :: phase_card_t, event_t, readings_t, readings_of

   type :: phase_card_t
      integer :: station = 0  !! index in the list
      character(len=4) :: p_remark = '', s_remark = ''
      character(len=3) :: remark = ''
      integer :: minute = 0
      real(sp) :: p_seconds = 0, s_seconds = 0  !! as on the card
      logical :: has_p = .true., has_s = .false.
      logical :: is_interval = .false.  !! an S-P card: it gives no absolute time
      real(sp) :: p_weight = 0, s_weight = 0  !! from the codes
      real(sp) :: correction_s = 0  !! the card's plus the station clock's
      real(sp) :: amplitude = 0, period_s = 0, calibration = 0, duration_s = 0
   contains
      procedure, non_overridable :: p_time_s, s_time_s
   end type phase_card_t

   type :: event_t
      integer :: date = 0, hour = 0  !! yymmdd; all times count from the start of this hour
      integer :: card_count = 0
      type(phase_card_t), allocatable :: cards(:)
      integer, allocatable :: late_stations(:)  !! named by cards that were dropped for their hour
   contains
      procedure :: add, clear
   end type event_t

   !> One reading per card (P, or S-P), then the S readings in card order. All sums run in this order.
   type :: readings_t
      integer :: count = 0
      integer, allocatable :: card(:)
      integer, allocatable :: s_of_card(:)  !! the card's S reading, or 0
      real(sp), allocatable :: observed_s(:), prior_weight(:)
      real(sp), allocatable :: delay_s(:)  !! the station's P delay
      real(sp), allocatable :: scale(:)  !! of the P time and its derivatives: 1, Vp/Vs or Vp/Vs - 1
      logical, allocatable :: timed(:)  !! false for S-P
   end type readings_t

contains

   elemental real(sp) function p_time_s(card)
      class(phase_card_t), intent(in) :: card

      p_time_s = 60*real(card%minute, sp) + card%p_seconds + card%correction_s
   end function p_time_s

   elemental real(sp) function s_time_s(card)
      class(phase_card_t), intent(in) :: card

      s_time_s = 60*real(card%minute, sp) + card%s_seconds + card%correction_s
   end function s_time_s

   pure subroutine clear(event)
      class(event_t), intent(inout) :: event

      event%card_count = 0
      event%late_stations = [integer ::]
      if (.not. allocated(event%cards)) allocate (event%cards(64))
   end subroutine clear

   pure subroutine add(event, card)
      class(event_t), intent(inout) :: event
      type(phase_card_t), intent(in) :: card

      if (event%card_count == size(event%cards)) event%cards = [event%cards, event%cards]
      event%card_count = event%card_count + 1
      event%cards(event%card_count) = card
   end subroutine add

   pure function readings_of(event, network, vp_vs, use_s) result(readings)
      type(event_t), intent(in) :: event
      type(network_t), intent(in) :: network
      real(sp), intent(in) :: vp_vs
      logical, intent(in) :: use_s
      type(readings_t) :: readings

      integer :: i, n, last

      last = event%card_count
      n = last + count(event%cards(:last)%has_s .and. .not. event%cards(:last)%is_interval)
      readings%count = n
      allocate (readings%card(n), readings%observed_s(n), readings%prior_weight(n), readings%delay_s(n), &
         readings%scale(n), readings%timed(n))
      allocate (readings%s_of_card(last), source=0)
      do i = 1, event%card_count
         associate (card => event%cards(i))
            readings%card(i) = i
            if (card%is_interval) then
               readings%observed_s(i) = card%s_time_s() - card%p_time_s()
               readings%prior_weight(i) = card%s_weight
               readings%scale(i) = vp_vs - 1
               cycle
            end if
            readings%observed_s(i) = card%p_time_s()
            readings%prior_weight(i) = card%p_weight
            readings%scale(i) = 1
            if (.not. card%has_s) cycle
            last = last + 1
            readings%s_of_card(i) = last
            readings%card(last) = i
            readings%observed_s(last) = card%s_time_s()
            readings%prior_weight(last) = merge(card%s_weight, 0.0, use_s)
            readings%scale(last) = vp_vs
         end associate
      end do
      do i = 1, n
         associate (card => event%cards(readings%card(i)))
            readings%timed(i) = .not. card%is_interval
            readings%delay_s(i) = network%stations(card%station)%delay_s
         end associate
      end do
   end function readings_of

end module events
